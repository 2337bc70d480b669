package org.gridsettle.application.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The list's logic alone. Nothing here is called. */
class AllowedHostsTest {

    private static final AllowedHosts HOSTS =
            new AllowedHosts(List.of("Hooks.a.example", "*.b.example", "c.example:8443"));

    @ParameterizedTest
    @CsvSource({
        "https://hooks.a.example/x?y=1, true",
        "HTTPS://HOOKS.A.EXAMPLE:443, true",
        "https://one.two.b.example/, true",
        "https://c.example:8443/, true",
        "http://hooks.a.example/, false",
        "https://hooks.a.example:8443/, false",
        "https://c.example/, false",
        "https://b.example/, false",
        "https://notb.example/, false",
        "https://x.hooks.a.example/, false",
        "https://hooks.a.example.other.example/, false",
        "https://hooks.a.example./, false",
        "https://hooks.a.example@other.example/, false",
        "https://user@hooks.a.example/, false",
        "https://other.example#.b.example, false",
        "https://other.example/.b.example, false",
        "https://other.example%2f.b.example/, false"
    })
    void anAddressIsAllowedOnlyByItsWholeHostAndItsPort(String address, boolean allowed) {
        assertThat(HOSTS.allow(URI.create(address))).isEqualTo(allowed);
    }

    @Test
    void anEmptyListAllowsNothing() {
        assertThat(new AllowedHosts(List.of()).allow(URI.create("https://hooks.a.example/")))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "*",
                "*.example",
                "*.0.2.1",
                "a.*.example",
                "https://a.example",
                "a.example/x",
                "a.example:0",
                "a.example:70000"
            })
    void anEntryIsOneHostOrTheNamesBelowOne(String entry) {
        assertThat(AllowedHosts.isEntry(entry)).isFalse();
    }
}
