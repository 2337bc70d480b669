package org.gridsettle.bootstrap.delivery;

import java.util.Arrays;
import java.util.Optional;

/** The SMTP server that takes all mail. The user is empty if it asks for no login. */
public record MailServer(String host, int port, Encryption encryption, String user, String password, String from) {

    /** Each has its scheme in the server's address, and its usual port. */
    enum Encryption {
        STARTTLS("smtp", 587),
        TLS("smtps", 465),
        NONE("smtp+plain", 25);

        private final String scheme;
        private final int usualPort;

        Encryption(String scheme, int usualPort) {
            this.scheme = scheme;
            this.usualPort = usualPort;
        }

        static Optional<Encryption> ofScheme(String scheme) {
            return Arrays.stream(values())
                    .filter(each -> each.scheme.equals(scheme))
                    .findAny();
        }

        int usualPort() {
            return usualPort;
        }
    }

    /** Fit for logs. */
    @Override
    public String toString() {
        return encryption.scheme + "://" + host + ":" + port;
    }
}
