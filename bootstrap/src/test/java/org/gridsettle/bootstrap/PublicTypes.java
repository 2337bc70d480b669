package org.gridsettle.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a program may rely on in some types, as one line for each fact: {@code domain.number.Money: method boolean
 * isZero()}. A later release may add facts, and may lose none.
 */
record PublicTypes(SortedSet<String> facts) {
    private static final String EXTENSIBLE = ": can be extended";

    /** The one kind of fact that is a duty of the program, and so may be lost and may not be added. */
    private static final String MUST_IMPLEMENT = ": must implement ";

    /** Writes the facts of the modules on the class path to a file, for a new release. */
    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0]), ofReleasedModules().facts, UTF_8);
    }

    static PublicTypes ofReleasedModules() {
        return of(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.gridsettle.domain", "org.gridsettle.application", "org.gridsettle.files")
                        .stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .toList());
    }

    static PublicTypes of(Collection<Class<?>> types) {
        return new PublicTypes(types.stream()
                .filter(PublicTypes::isVisible)
                .flatMap(type -> Stream.concat(shapeOf(type), membersOf(type)).map(fact -> type.getName() + fact))
                .map(fact -> fact.replaceAll("\\b(org\\.gridsettle\\.|java\\.lang\\.(?=[A-Z]))", ""))
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** What would stop a program that was written against these types from compiling or linking against later ones. */
    List<String> breaksIn(PublicTypes later) {
        Stream<String> lost = facts.stream()
                .filter(fact -> !fact.contains(MUST_IMPLEMENT))
                .filter(fact -> !later.facts.contains(fact) && !later.facts.contains(fact.replace(" protected ", " ")))
                .map(fact -> "no longer so: " + fact);
        Stream<String> demanded = later.facts.stream()
                .filter(fact -> fact.contains(MUST_IMPLEMENT) && !facts.contains(fact))
                .filter(fact -> facts.contains(fact.substring(0, fact.indexOf(MUST_IMPLEMENT)) + EXTENSIBLE))
                .map(fact -> "needs a default: " + fact);
        return Stream.concat(lost, demanded).toList();
    }

    private static Stream<String> shapeOf(Class<?> type) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        boolean concrete = !Modifier.isAbstract(type.getModifiers()) && !type.isEnum();
        return Stream.of(
                        Stream.of(": is " + kind + variablesOf(type)),
                        concrete ? Stream.of(": is concrete") : Stream.<String>empty(),
                        isExtensible(type) ? Stream.of(EXTENSIBLE) : Stream.<String>empty(),
                        supertypesOf(type).map(parent -> ": is a " + parent.getTypeName()))
                .flatMap(Function.identity());
    }

    private static Stream<Type> supertypesOf(Class<?> type) {
        Stream<Type> direct =
                Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
        return Stream.concat(
                direct.filter(parent -> isVisible(erasureOf(parent)))
                        .filter(parent ->
                                !List.of(Object.class, Record.class, Enum.class).contains(erasureOf(parent))),
                parentsOf(type).filter(parent -> parent != Enum.class).flatMap(PublicTypes::supertypesOf));
    }

    private static Stream<String> membersOf(Class<?> type) {
        Stream<String> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(PublicTypes::isVisible)
                .map(constructor -> ":" + modifiersOf(constructor) + " constructor" + parametersOf(constructor));
        Stream<String> fields = Stream.concat(Stream.of(type.getFields()), Stream.of(type.getDeclaredFields()))
                .filter(PublicTypes::isVisible)
                .flatMap(PublicTypes::factsOf);
        // Inherited ones count, so that a method may move up, and a new parent cannot bring a duty unseen.
        Stream<String> methods = Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> isVisible(method) && !isEveryObjects(method))
                .filter(method -> isOurs(method) || Modifier.isAbstract(method.getModifiers()))
                .flatMap(method -> factsOf(method, isExtensible(type)));
        return Stream.of(constructors, fields, methods).flatMap(Function.identity());
    }

    private static Stream<String> factsOf(Field field) {
        String fact = field.isEnumConstant()
                ? ": constant " + field.getName()
                : ":" + modifiersOf(field) + " field " + field.getGenericType().getTypeName() + " " + field.getName();
        return Modifier.isFinal(field.getModifiers()) ? Stream.of(fact) : Stream.of(fact, fact + " can be set");
    }

    private static Stream<String> factsOf(Method method, boolean ofExtensibleType) {
        String signature = (variablesOf(method) + " "
                        + method.getGenericReturnType().getTypeName() + " " + method.getName() + parametersOf(method))
                .strip();
        int modifiers = method.getModifiers();
        Stream.Builder<String> facts = Stream.<String>builder().add(":" + modifiersOf(method) + " method " + signature);
        if (ofExtensibleType && Modifier.isAbstract(modifiers)) {
            facts.add(MUST_IMPLEMENT + signature);
        }
        if (ofExtensibleType && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
            facts.add(": may override " + signature);
        }
        return facts.build();
    }

    private static String modifiersOf(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? " protected" : "")
                + (Modifier.isStatic(member.getModifiers()) ? " static" : "");
    }

    private static String parametersOf(Executable executable) {
        Type[] thrown = executable.getGenericExceptionTypes();
        return "(" + namesOf(executable.getGenericParameterTypes(), ", ") + (executable.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + namesOf(thrown, ", "));
    }

    private static String variablesOf(GenericDeclaration declaration) {
        return Arrays.stream(declaration.getTypeParameters())
                .map(variable -> " <" + variable.getName() + " extends " + namesOf(variable.getBounds(), " & ") + ">")
                .collect(Collectors.joining());
    }

    private static String namesOf(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static Class<?> erasureOf(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static Stream<Class<?>> parentsOf(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(Objects::nonNull);
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(PublicTypes::isVisible));
    }

    private static boolean isOurs(Method method) {
        return !method.getDeclaringClass().getName().startsWith("java.");
    }

    private static boolean isEveryObjects(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
