package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.junit.jupiter.api.Test;

class DemoMailboxTest {

    private static String page(String address) throws IOException {
        try (InputStream in = URI.create(address).toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void itShowsEachRecipientsMailAsTextWithItsLinksToThePortal() throws IOException {
        try (DemoMailbox mailbox = new DemoMailbox("https://portal.example")) {
            assertThat(page(mailbox.address())).contains("There is none yet.");
            URI server = URI.create(mailbox.settings().get("GRIDSETTLE_SMTP_URL"));
            ServerSetup smtp = new ServerSetup(server.getPort(), server.getHost(), ServerSetup.PROTOCOL_SMTP);
            GreenMailUtil.sendTextEmail(
                    DemoMailbox.addressOf("aspen"),
                    "gridsettle@iso.example",
                    "New <invoice>",
                    "See\nhttps://portal.example/invoices/1",
                    smtp);
            GreenMailUtil.sendTextEmail(
                    DemoMailbox.addressOf("clerk"), "gridsettle@iso.example", "A dispute waits", "Answer it.", smtp);

            assertThat(page(mailbox.address())).containsSubsequence("A dispute waits", "New &lt;invoice>");
            assertThat(page(mailbox.address() + "/settlements@aspen.example"))
                    .contains("<a href=\"https://portal.example/invoices/1\">")
                    .doesNotContain("A dispute waits");
        }
    }
}
