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
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.table.Failures;
import org.jspecify.annotations.Nullable;

/** Adds an operator's own certificate authorities to the public ones, in the same way on the JVM and in a native image. */
public final class TrustedAuthorities {
    public static final String SETTING = "GRIDSETTLE_CA_FILE";
    private static final int LARGEST_FILE = 4 << 20;

    private TrustedAuthorities() {}

    /** Writes them all to a temporary PEM file, since PostgreSQL's driver and Keycloak's client each trust only one. */
    static Path bundleWith(Path own) {
        try {
            StringBuilder pem = new StringBuilder();
            for (Certificate certificate : publicOnesWith(read(own))) {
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

    /** For the service's own clients. {@code setting} is blank if there are only the public ones. */
    public static TrustManager managerWith(String setting) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (Certificate certificate : publicOnesWith(setting.isBlank() ? List.of() : read(Path.of(setting)))) {
                store.setCertificateEntry("authority-" + store.size(), certificate);
            }
            return managersOf(store).get(0);
        } catch (GeneralSecurityException | IOException failed) {
            throw new IllegalStateException("the platform's own certificates cannot be read", failed);
        }
    }

    private static List<Certificate> publicOnesWith(Collection<? extends Certificate> own)
            throws GeneralSecurityException {
        List<Certificate> all = new ArrayList<>(own);
        managersOf(null).forEach(manager -> all.addAll(List.of(manager.getAcceptedIssuers())));
        return all;
    }

    /** With no store, those of the platform. */
    private static List<X509TrustManager> managersOf(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return Arrays.stream(factory.getTrustManagers())
                .filter(X509TrustManager.class::isInstance)
                .map(X509TrustManager.class::cast)
                .toList();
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
