package org.gridsettle.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GRIDSETTLE_DB_CONNECTIONS    | 6       | from 7 to 2000, and is "6"
            GRIDSETTLE_LOCK_WAIT_SECONDS | 0       | from 1 to 3600
            GRIDSETTLE_DRAIN_SECONDS     | 5s      | a whole number
            GRIDSETTLE_CA_FILE           | no-such | must name a PEM file of certificates
            GRIDSETTLE_CA_FILE           | pom.xml | it holds something else
            """)
    void aBadSettingIsRefusedByName(String name, String value, String why) {
        assertThatThrownBy(() -> new ServiceSettings(Map.of(name, value)).close())
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(name, why);
    }

    @Test
    void aPrivateAuthorityIsTrustedBesideThePublicOnes(@TempDir Path folder) throws Exception {
        Path own = folder.resolve("ca.pem");
        keytool(folder, "-genkeypair", "-keyalg", "EC", "-dname", "CN=Example private authority");
        keytool(folder, "-exportcert", "-rfc", "-file", own.toString());

        Path bundle = TrustedAuthorities.bundleWith(own);

        assertThat(subjectsIn(bundle)).hasSizeGreaterThan(10).contains("CN=Example private authority");
        Files.delete(bundle);
    }

    private static void keytool(Path folder, String... arguments) throws IOException, InterruptedException {
        Stream<String> command = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                folder.resolve("store").toString(),
                "-storepass",
                "example");
        assertThat(new ProcessBuilder(
                                Stream.concat(command, Arrays.stream(arguments)).toList())
                        .start()
                        .waitFor())
                .isZero();
    }

    private static List<String> subjectsIn(Path pem) throws IOException, GeneralSecurityException {
        try (InputStream in = Files.newInputStream(pem)) {
            return CertificateFactory.getInstance("X.509").generateCertificates(in).stream()
                    .map(certificate -> ((X509Certificate) certificate)
                            .getSubjectX500Principal()
                            .getName())
                    .toList();
        }
    }
}
