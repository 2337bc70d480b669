package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.icegreen.greenmail.user.MessageDeliveryHandler;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A mail server that passes nothing on, and a page that shows what it was sent. Both are on free loopback ports. */
final class DemoMailbox implements Closeable {

    private static final int MOST_SHOWN = 300;
    private static final String PAGE = """
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>Demo mailbox</title>
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; color: #1c2430 }
            article { border: 1px solid #d5dae1; border-radius: 6px; padding: 0.75rem 1rem; margin: 1rem 0 }
            h2 { font-size: 1rem; margin: 0 } small { color: #556070 } pre { font: inherit; white-space: pre-wrap; margin-bottom: 0 }
            </style></head><body><main>
            <h1>Demo mailbox</h1>
            <p>The mail that the demo has sent since it started, newest first. None of it leaves this machine.</p>
            <p><a href="/">Everybody</a>%s</p>
            %s
            </main></body></html>
            """;

    private record Received(String to, String subject, String text) {}

    private final Deque<Received> newestFirst = new ConcurrentLinkedDeque<>();
    private final GreenMail smtp =
            new GreenMail(new ServerSetup(0, DemoCommand.LOOPBACK, ServerSetup.PROTOCOL_SMTP).dynamicPort());
    private final String portal;
    private final HttpServer page;

    DemoMailbox(String portal) throws IOException {
        this.portal = portal;
        smtp.start();
        MessageDeliveryHandler usual = smtp.getUserManager().getMessageDeliveryHandler();
        smtp.getUserManager().setMessageDeliveryHandler((mail, to) -> {
            newestFirst.addFirst(
                    new Received(to.getEmail(), mail.getMessage().getSubject(), textOf(mail.getMessage())));
            return usual.handle(mail, to);
        });
        page = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        page.createContext("/", this::show);
        page.start();
    }

    /** A fictional address, under a name that is reserved for examples. */
    static String addressOf(String user) {
        return DemoRealm.STAFF.contains(user) ? user + "@iso.example" : "settlements@" + user + ".example";
    }

    String address() {
        return "http://localhost:" + page.getAddress().getPort();
    }

    /** What turns the service toward it. */
    Map<String, String> settings() {
        return Map.of(
                "GRIDSETTLE_SMTP_URL",
                "smtp+plain://" + DemoCommand.LOOPBACK + ":" + smtp.getSmtp().getPort(),
                "GRIDSETTLE_PORTAL_URL",
                portal,
                "GRIDSETTLE_MAIL_FROM",
                "gridsettle@iso.example",
                "GRIDSETTLE_MAIL_CLERK",
                addressOf("clerk"),
                "GRIDSETTLE_MAIL_APPROVER",
                addressOf("approver"),
                "GRIDSETTLE_MAIL_BOARD",
                addressOf("board"));
    }

    @Override
    public void close() {
        page.stop(0);
        smtp.stop();
    }

    private void show(HttpExchange exchange) throws IOException {
        String chosen = exchange.getRequestURI().getPath().substring(1);
        String recipients = newestFirst.stream()
                .map(mail -> escaped(mail.to()))
                .distinct()
                .sorted()
                .map(to -> " · <a href=\"/" + to + "\">" + to + "</a>")
                .collect(Collectors.joining());
        String articles = newestFirst.stream()
                .filter(mail -> chosen.isEmpty() || mail.to().equals(chosen))
                .limit(MOST_SHOWN)
                .map(this::article)
                .collect(Collectors.joining("\n"));
        byte[] html = PAGE.formatted(recipients, articles.isEmpty() ? "<p>There is none yet.</p>" : articles)
                .getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "text/html;charset=UTF-8");
        exchange.getResponseHeaders().set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'");
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, html.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(html);
        }
    }

    private String article(Received mail) {
        return "<article><h2>" + escaped(mail.subject()) + "</h2><small>To " + escaped(mail.to()) + "</small><pre>"
                + escaped(mail.text()).replaceAll(Pattern.quote(portal) + "/\\S*", "<a href=\"$0\">$0</a>")
                + "</pre></article>";
    }

    private static String textOf(MimeMessage mail) throws MessagingException {
        try (InputStream text = mail.getInputStream()) {
            return new String(text.readAllBytes(), UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
