package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bad body is its sender's fault: it gets a refusal, and the operator gets no ERROR. */
@QuarkusTest
class RequestBodyTest extends ServiceTest {
    private static final String PART =
            "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n";

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord line) {
            if (line.getLevel().intValue() >= Level.SEVERE.intValue()) {
                errors.add(line.getMessage() + " " + line.getThrown());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @BeforeEach
    void listen() {
        Logger.getLogger("").addHandler(listener);
    }

    @AfterEach
    void nothingWasLoggedAsAnError() {
        Logger.getLogger("").removeHandler(listener);
        assertThat(errors).isEmpty();
    }

    /** Each character is one byte. */
    private static Response order(String body) {
        return clerk().contentType("application/json")
                .body(body.getBytes(ISO_8859_1))
                .post(ADMIN + "/orders");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"kind": "payout", "kind": "payment_run"}                    | a key twice
            {"kind": "payout", "k\\u0069nd": "payment_run"}              | a key twice
            {"kind": "level", "terms": {"amount": "1", "amount": "2"}}   | a key twice
            {"kind": "payout"} {"kind": "payout"}                        | goes on after
            {"kind": "payout"} and so on                                 | not in the form
            {"kind": "payout"}}                                          | not in the form
            null 1                                                       | goes on after
            {"kind": "payout", "reason": "\\ud83d"}                      | half of a character
            {"kind": "payout", "terms": {"party": "\\ude00\\ud83d"}}     | half of a character
            {"kind": "\\udc00"}                                          | half of a character
            {"kind": "payout", "terms": {"\\ud83d": "A"}}                | body
            {"kind": "payout", "\\ude00": "A"}                           | body
            {"kind": "payout", "reason": "\u00ed\u00a0\u00bd"}           | body
            """)
    void jsonThatCouldBeReadInTwoWaysIsRefused(String body, String said) {
        assertThat(problem(order(body).then(), 400).getString("detail")).contains(said);
    }

    @Test
    void bytesThatAreInNoEncodingAreRefused() {
        problem(order("\0\0\0{\177\177\177\177").then(), 400);
    }

    @Test
    void aWholePairAndTrailingSpaceAreRead() {
        assertThat(order("""
                        {"kind": "level", "terms": {"account": "surplus", "amount": "1"}, "reason": "\\ud83d\\ude00"}

                        """).jsonPath().getString("reason")).isEqualTo("😀");
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/admin/runs, application/json, 1048577",
        "/api/v1/admin/imports, application/zip, 8388609",
        "/api/v1/admin/imports?table=meter, text/csv, 8388609",
        "/api/v1/admin/imports, multipart/form-data; boundary=b, 8388609",
        "/api/v1/admin/prime-rates, multipart/form-data; boundary=b, 1048577",
        "/orders, multipart/form-data; boundary=b, 1048577"
    })
    void aBodyInChunksIsHeldToItsLimit(String path, String type, int bytes) throws IOException {
        try (Socket socket = chunked(path, type, bytes)) {
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
        staysQuiet();
    }

    @ParameterizedTest
    @CsvSource({"runs, application/json", "imports, application/zip", "imports, multipart/form-data; boundary=b"})
    void aSenderMayHangUp(String route, String type) throws IOException {
        try (Socket socket = chunked(ADMIN + "/" + route, type, 1000)) {
            staysQuiet();
            socket.shutdownOutput();
        }
        staysQuiet();
        assertThat(count("input_version")).isZero();
    }

    /** The answer goes out first, so an error would be logged a moment after it. */
    private void staysQuiet() {
        await().during(Duration.ofMillis(200)).failFast(() -> !errors.isEmpty()).until(errors::isEmpty);
    }

    /** Sends one chunk, and leaves the body unfinished. */
    private static Socket chunked(String path, String type, int bytes) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port);
        socket.setSoTimeout(30_000);
        String start = type.startsWith("multipart") ? PART : "";
        OutputStream out = socket.getOutputStream();
        out.write(("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\nContent-Type: "
                        + type
                        + "\r\nAuthorization: Bearer "
                        + Tokens.signed(Tokens.claims("clerk", List.of("clerk"), List.of()))
                        + "\r\n\r\n" + Integer.toHexString(bytes) + "\r\n" + start + " ".repeat(bytes - start.length()))
                .getBytes(UTF_8));
        return socket;
    }
}
