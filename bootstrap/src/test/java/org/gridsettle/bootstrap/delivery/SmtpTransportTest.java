package org.gridsettle.bootstrap.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.UUID;
import org.gridsettle.application.delivery.AttemptOutcome;
import org.gridsettle.application.delivery.Message;
import org.gridsettle.bootstrap.cli.TrustedAuthorities;
import org.gridsettle.bootstrap.fixture.LoopbackCertificate;
import org.gridsettle.bootstrap.fixture.TestMailServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Encryption and logins. The service's own tests send in the clear. */
class SmtpTransportTest {

    private static final LoopbackCertificate CERTIFICATE = new LoopbackCertificate();

    private final Vertx vertx = Vertx.vertx();
    private final TestMailServer server = new TestMailServer();

    @AfterEach
    void stop() {
        server.close();
        vertx.close();
    }

    private AttemptOutcome send(MailServer.Encryption encryption, String password, String authorities) {
        server.addLogin("iso", "hush");
        return new SmtpTransport(
                        vertx,
                        new MailServer(
                                "127.0.0.1", server.port(), encryption, "iso", password, "gridsettle@iso.example"),
                        TrustedAuthorities.managerWith(authorities),
                        Duration.ofMinutes(1))
                .send(new Message(UUID.randomUUID(), null, null, "desk@a.example", "Subject", "Text"))
                .join();
    }

    @ParameterizedTest
    @EnumSource(names = {"STARTTLS", "TLS"})
    void mailGoesOnlyToAServerThatIsTrustedAndAWrongPasswordIsWorthAnotherTry(MailServer.Encryption encryption) {
        server.encryptWith(CERTIFICATE, encryption == MailServer.Encryption.TLS);

        assertThat(send(encryption, "hush", ""))
                .isEqualTo(AttemptOutcome.failure("TLS with the mail server failed. Check its certificate."));
        assertThat(send(encryption, "wrong", CERTIFICATE.pemFile()))
                .isEqualTo(AttemptOutcome.failure("The mail server answered 535."));
        assertThat(server.take()).isEmpty();
        assertThat(send(encryption, "hush", CERTIFICATE.pemFile()).delivered()).isTrue();
        assertThat(server.take()).hasSize(1);
    }

    @Test
    void aServerThatOffersNoStartTlsGetsNothing() {
        assertThat(send(MailServer.Encryption.STARTTLS, "hush", CERTIFICATE.pemFile())
                        .delivered())
                .isFalse();
        assertThat(server.take()).isEmpty();
    }
}
