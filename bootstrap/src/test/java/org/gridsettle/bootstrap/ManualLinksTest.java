package org.gridsettle.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Manual;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each link of the manual leads to a file of the project, and to a heading that it has. */
class ManualLinksTest {
    @ParameterizedTest
    @MethodSource("org.gridsettle.bootstrap.fixture.Manual#pages")
    void noLinkIsBroken(Path page) {
        assertThat(brokenLinks(page, Disk.read(page))).as("%s", page).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.gridsettle.bootstrap.fixture.Manual#pages")
    void noTwoHeadingsOfAPageShareAnAnchor(Path page) {
        assertThat(anchors(page)).as("%s", page).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void theReadmeLinksToEveryOtherPage() {
        Path readme = Project.ROOT.resolve("README.md");

        assertThat(links(Disk.read(readme)))
                .containsAll(Manual.pages().stream()
                        .filter(page -> !page.equals(readme))
                        .map(page -> Project.ROOT.relativize(page).toString())
                        .toList());
    }

    @Test
    void aMissingPageHeadingOrPictureIsNoticed() {
        String text = "[a](files.md#settle) [b](gone.md) [c](files.md#gone) [d](#gone) <img src=\"gone.png\">";

        assertThat(brokenLinks(Project.ROOT.resolve("docs/api.md"), text))
                .containsExactly("gone.md", "files.md#gone", "#gone", "gone.png");
    }

    private static List<String> brokenLinks(Path page, String text) {
        return links(text).stream().filter(link -> !leadsSomewhere(page, link)).toList();
    }

    private static List<String> links(String text) {
        return Stream.of("\\]\\(([^)]+)\\)", "<img src=\"([^\"]+)\"")
                .flatMap(pattern -> Manual.matches(pattern, Manual.withoutBlocks(text)).stream())
                .filter(link -> !link.matches("https?://.*"))
                .toList();
    }

    private static boolean leadsSomewhere(Path page, String link) {
        int hash = link.indexOf('#');
        if (hash < 0) {
            return Files.exists(page.resolveSibling(link));
        }
        Path target = hash == 0 ? page : page.resolveSibling(link.substring(0, hash));
        return Files.exists(target) && anchors(target).contains(link.substring(hash + 1));
    }

    /** As GitHub makes them: in lower case, with no punctuation, and with a hyphen for each space. */
    private static List<String> anchors(Path page) {
        return Manual.matches("(?m)^#+ (.+)$", Manual.withoutBlocks(Disk.read(page))).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
