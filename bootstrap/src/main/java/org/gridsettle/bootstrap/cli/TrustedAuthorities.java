package org.gridsettle.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.table.Failures;

/** Adds an operator's own certificate authorities to the public ones, in the same way on the JVM and in a native image. */
final class TrustedAuthorities {
    static final String SETTING = "GRIDSETTLE_CA_FILE";
    private static final int LARGEST_FILE = 4 << 20;

    private TrustedAuthorities() {}

    /** Writes them all to a temporary PEM file, since PostgreSQL's driver and Keycloak's client each trust only one. */
    static Path bundleWith(Path own) {
        try {
            List<Certificate> all = new ArrayList<>(read(own));
            TrustManagerFactory usual = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            usual.init((KeyStore) null);
            Arrays.stream(usual.getTrustManagers())
                    .filter(X509TrustManager.class::isInstance)
                    .forEach(manager -> all.addAll(List.of(((X509TrustManager) manager).getAcceptedIssuers())));
            StringBuilder pem = new StringBuilder();
            for (Certificate certificate : all) {
                pem.append("-----BEGIN CERTIFICATE-----\n")
                        .append(Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate.getEncoded()))
                        .append("\n-----END CERTIFICATE-----\n");
            }
            return Files.writeString(Files.createTempFile("gridsettle-authorities-", ".pem"), pem, UTF_8);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        } catch (GeneralSecurityException failed) {
            throw new IllegalStateException("the platform's own certificates cannot be read", failed);
        }
    }

    private static Collection<? extends Certificate> read(Path own) {
        String cause;
        try (InputStream in = Files.newInputStream(own)) {
            Collection<? extends Certificate> found = CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(in.readNBytes(LARGEST_FILE)));
            if (!found.isEmpty()) {
                return found;
            }
            cause = "it is empty";
        } catch (IOException unreadable) {
            cause = Failures.describe(unreadable);
        } catch (GeneralSecurityException malformed) {
            cause = "it holds something else";
        }
        throw new Refusal(
                Fault.of(SETTING + " must name a PEM file of certificates, and " + own + " is none: " + cause));
    }
}
