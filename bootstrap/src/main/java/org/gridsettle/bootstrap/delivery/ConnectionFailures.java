package org.gridsettle.bootstrap.delivery;

import java.net.ConnectException;
import java.net.http.HttpTimeoutException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.gridsettle.application.delivery.AttemptOutcome;
import org.gridsettle.application.delivery.Message;
import org.jboss.logging.Logger;

/** Says why a receiver was not reached. The exception's own message may quote the far end, so it goes only to the log. */
final class ConnectionFailures {

    private static final Logger LOG = Logger.getLogger(ConnectionFailures.class);
    private static final int DEEPEST_CAUSE = 10;

    private ConnectionFailures() {}

    static AttemptOutcome of(Message message, Throwable failure, String farEnd) {
        LOG.infof("Message %s did not reach %s: %s", message.id(), farEnd, failure);
        if (cause(failure, TimeoutException.class).isPresent()
                || cause(failure, HttpTimeoutException.class).isPresent()) {
            return AttemptOutcome.failure("There was no answer from " + farEnd + " in time.");
        }
        if (cause(failure, SSLException.class).isPresent()) {
            return AttemptOutcome.failure("TLS with " + farEnd + " failed. Check its certificate.");
        }
        return AttemptOutcome.failure(
                cause(failure, ConnectException.class).isPresent()
                        ? "No connection could be made to " + farEnd + "."
                        : "The exchange with " + farEnd + " broke off.");
    }

    static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
