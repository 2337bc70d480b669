package org.gridsettle.bootstrap.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.delivery.AllowedHosts;
import org.gridsettle.application.delivery.MailSettings;
import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliverySettingsTest {

    private static DeliverySettings with(Map<String, String> variables) {
        return DeliverySettings.from(name -> variables.getOrDefault(name, ""));
    }

    private static Map<String, String> withMail(String name, String value) {
        Map<String, String> variables = new HashMap<>(Map.of(
                "GRIDSETTLE_SMTP_URL",
                "smtp://mail.example",
                "GRIDSETTLE_MAIL_FROM",
                "iso@iso.example",
                "GRIDSETTLE_PORTAL_URL",
                "https://portal.example/",
                "GRIDSETTLE_SMTP_USER",
                "iso",
                "GRIDSETTLE_SMTP_PASSWORD",
                "hush"));
        variables.put(name, value);
        return variables;
    }

    @Test
    void withNothingSetThereIsNoServerNotEvenLocalhostAndNoHost() {
        assertThat(with(Map.of()))
                .isEqualTo(new DeliverySettings(null, MailSettings.NO_SERVER, new AllowedHosts(List.of())));
    }

    @Test
    void aServerIsEncryptedUnlessItsAddressSaysOtherwise() {
        DeliverySettings settings = with(withMail("GRIDSETTLE_MAIL_BOARD", "board@iso.example"));

        assertThat(settings.server())
                .isEqualTo(new MailServer(
                        "mail.example", 587, MailServer.Encryption.STARTTLS, "iso", "hush", "iso@iso.example"));
        assertThat(settings.mail())
                .isEqualTo(new MailSettings(
                        true, "https://portal.example", Map.of(Caller.Role.BOARD, "board@iso.example")));
        assertThat(settings.toString()).doesNotContain("hush");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GRIDSETTLE_SMTP_URL      | mail.example                 | must be smtp://HOST:PORT
            GRIDSETTLE_SMTP_URL      | smtp://iso:hush@mail.example | with no user in it
            GRIDSETTLE_SMTP_URL      | smtp+plain://mail.example    | would travel in the clear
            GRIDSETTLE_SMTP_USER     | ''                           | must be set together
            GRIDSETTLE_MAIL_FROM     | ''                           | must be one mail address
            GRIDSETTLE_MAIL_CLERK    | a@iso.example,b@iso.example  | must be one mail address
            GRIDSETTLE_PORTAL_URL    | ''                           | each mail links to it
            GRIDSETTLE_WEBHOOK_HOSTS | a.example, *                 | and has "*"
            """)
    void aBadSettingIsRefusedByName(String name, String value, String why) {
        assertThatThrownBy(() -> with(withMail(name, value)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(name, why)
                .hasMessageNotContaining("hush");
    }
}
