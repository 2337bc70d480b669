package org.gridsettle.bootstrap.delivery;

import io.vertx.core.Vertx;
import io.vertx.core.net.TrustOptions;
import io.vertx.ext.mail.LoginOption;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.SMTPException;
import io.vertx.ext.mail.StartTLSOptions;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.TrustManager;
import org.gridsettle.application.delivery.AttemptOutcome;
import org.gridsettle.application.delivery.DeliverySender;
import org.gridsettle.application.delivery.Message;

/**
 * Sends each mail on a connection of its own, to one address, so that a refused address costs no other its mail.
 *
 * <p>It uses the SMTP client of {@code quarkus-mailer} directly. That extension's {@code Mailer} has no setting that closes
 * a connection to a server which says nothing, and once such connections fill its pool, no mail goes out until a restart.
 */
public final class SmtpTransport implements DeliverySender.MailTransport {

    /** The mailbox does not exist, has moved, or has a bad name. Any other refusal may be the operator's to mend. */
    private static final Set<Integer> FINAL_REPLIES = Set.of(550, 551, 553);

    private final Vertx vertx;
    private final MailServer server;
    private final String ownDomain;
    private final MailConfig config;
    private final Duration limit;

    public SmtpTransport(Vertx vertx, MailServer server, TrustManager trusted, Duration limit) {
        this.vertx = vertx;
        this.server = server;
        this.limit = limit;
        ownDomain = server.from().substring(server.from().indexOf('@') + 1);
        config = new MailConfig(server.host(), server.port())
                .setOwnHostname(ownDomain)
                .setKeepAlive(false)
                .setSsl(server.encryption() == MailServer.Encryption.TLS)
                .setStarttls(
                        server.encryption() == MailServer.Encryption.STARTTLS
                                ? StartTLSOptions.REQUIRED
                                : StartTLSOptions.DISABLED)
                .setHostnameVerificationAlgorithm("HTTPS")
                .setTrustOptions(TrustOptions.wrap(trusted))
                .setConnectTimeout(Math.toIntExact(limit.toMillis()))
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                .setIdleTimeout(Math.toIntExact(limit.toMillis()));
        if (!server.user().isEmpty()) {
            config.setLogin(LoginOption.REQUIRED).setUsername(server.user()).setPassword(server.password());
        }
    }

    @Override
    public CompletableFuture<AttemptOutcome> send(Message message) {
        MailMessage mail = new MailMessage()
                .setFrom(server.from())
                .setTo(message.address())
                .setSubject(message.subject())
                .setText(message.body())
                .addHeader("Message-ID", "<" + message.id() + "@" + ownDomain + ">")
                // It keeps automatic replies from coming back (RFC 3834).
                .addHeader("Auto-Submitted", "auto-generated");
        MailClient client = MailClient.create(vertx, config);
        return client.sendMail(mail)
                .toCompletionStage()
                .toCompletableFuture()
                .orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS)
                .handle((sent, failure) -> {
                    client.close();
                    return failure == null
                            ? AttemptOutcome.success("The mail server took it.")
                            : outcomeOf(message, failure);
                });
    }

    private static AttemptOutcome outcomeOf(Message message, Throwable failure) {
        AttemptOutcome unreached = ConnectionFailures.of(message, failure, "the mail server");
        return ConnectionFailures.cause(failure, SMTPException.class)
                .map(SMTPException::getReplyCode)
                .map(code -> FINAL_REPLIES.contains(code)
                        ? AttemptOutcome.refusal("The mail server refused it with " + code + ". Check the address.")
                        : AttemptOutcome.failure("The mail server answered " + code + "."))
                .orElse(unreached);
    }
}
