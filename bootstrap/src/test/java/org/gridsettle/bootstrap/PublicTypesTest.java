package org.gridsettle.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import javax.tools.ToolProvider;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that was compiled against a release's domain, application and adapters-files still compiles and links. */
class PublicTypesTest {
    private static final String SAMPLE = """
            import java.util.*;
            public class Sample {
                public interface Port { void add(String name); default int size() { return 0; } }
                public enum Kind { FIRST, SECOND }
                public record Wire(long cents) implements Cloneable {}
                public static class Desk {
                    public static final int LIMIT = 1;
                    public Desk(int size) {}
                    public List<String> names() { return null; }
                    public static void open() {}
                    void tidy() {}
                }
            }
            """;

    @Test
    void nothingThatAProgramReliesOnHasChanged() {
        PublicTypes released =
                new PublicTypes(new TreeSet<>(Disk.read(Project.RELEASES.resolve("7fd8913/public-types.txt"))
                        .lines()
                        .toList()));

        assertThat(released.facts())
                .contains(
                        "domain.number.Money: constructor(long)",
                        "application.access.Transactions: can be extended",
                        "files.bank.BankFiles: is class");
        assertThat(released.breaksIn(PublicTypes.ofReleasedModules())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public enum Kind { FIRST, SECOND } | ''                          | Kind: is enum
            public enum                 | enum                               | Kind: is enum
            FIRST, SECOND               | FIRST, LATER                       | constant SECOND
            Wire(long cents)            | Wire(long cents, String text)      | Wire: constructor(long)
            Wire(long cents)            | Wire(long amount)                  | method long cents()
            implements Cloneable        | ''                                 | Wire: is a Cloneable
            public Desk(int size)       | protected Desk(int size)           | Desk: constructor(int)
            static class Desk           | static final class Desk            | Desk: can be extended
            static class Desk           | abstract static class Desk         | Desk: is concrete
            static class Desk           | class Desk                         | Desk: constructor(int)
            int LIMIT                   | long LIMIT                         | static field int LIMIT
            int LIMIT                   | int MOST                           | static field int LIMIT
            List<String> names          | List<Long> names                   | List<String> names()
            public List                 | public final List                  | may override
            static void open()          | void open()                        | static method void open()
            void open()                 | void open() throws Exception       | static method void open()
            add(String name)            | add(Object name)                   | method void add(String)
            void add(String name);      | void add(String name); void end(); | must implement void end()
            default int size() { return 0; } | int size();                   | must implement int size()
            interface Port              | interface Port extends Runnable    | must implement void run()
            """)
    void aBreakIsNoticed(String was, String is, String said) {
        assertThat(breaksAfter(was, is)).anyMatch(each -> each.contains(said));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FIRST, SECOND          | FIRST, SECOND, THIRD
            void add(String name); | void add(String name); default void end() {}
            void add(String name); | default void add(String name) {}
            void tidy() {}         | public interface Later { void end(); }
            Wire(long cents) implements Cloneable {} | Wire(long cents, int fee) implements Cloneable { public Wire(long cents) { this(cents, 0); } }
            """)
    void anAdditionIsNoBreak(String was, String is) {
        assertThat(breaksAfter(was, is)).isEmpty();
    }

    private static List<String> breaksAfter(String was, String is) {
        assertThat(SAMPLE).containsOnlyOnce(was);
        return compiled(SAMPLE).breaksIn(compiled(SAMPLE.replace(was, is)));
    }

    private static PublicTypes compiled(String source) {
        return Disk.io(() -> {
            Path folder = Disk.scratch();
            Path file = Files.writeString(folder.resolve("Sample.java"), source, UTF_8);
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-proc:none", "-classpath", folder.toString(), file.toString()))
                    .isZero();
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
                return PublicTypes.of(List.of(loader.loadClass("Sample").getDeclaredClasses()));
            } catch (ClassNotFoundException impossible) {
                throw new IllegalStateException(impossible);
            }
        });
    }
}
