package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.sample.SampleMarket;
import org.gridsettle.files.sample.SampleSize;

/** Takes the sample's month from upload to publication. It picks up wherever an earlier start left off. */
final class SampleMonth {
    private static final YearMonth MONTH = SampleSize.DEFAULT.month();
    private static final String JSON = "application/json";
    private static final long POLL_MILLIS = 300;
    private static final int MOST_POLLS = 2000;

    private final DemoClient client;
    private final PrintWriter out;

    SampleMonth(DemoClient client, PrintWriter out) {
        this.client = client;
        this.out = out;
    }

    void publishUnlessDone(Path sample) throws IOException, InterruptedException {
        if (client.get("clerk", "/runs?month=" + MONTH)
                .findValuesAsText("status")
                .contains("published")) {
            return;
        }
        if (client.get("clerk", "/imports").required("total").asLong() == 0) {
            out.println("Loading the sample market, as clerk.");
            client.post("clerk", "/imports", "application/zip", BodyPublishers.ofByteArray(zipped(sample)));
        }
        out.println("Closing " + MONTH + ", as clerk.");
        JsonNode run =
                client.post("clerk", "/runs", JSON, BodyPublishers.ofString("{\"month\": \"" + MONTH + "\"}", UTF_8));
        String address = "/runs/" + run.required("id").asLong();
        for (int polls = 0; !run.hasNonNull("endedAt") && polls < MOST_POLLS; polls++) {
            Thread.sleep(POLL_MILLIS);
            run = client.get("clerk", address);
        }
        out.println("Publishing it, as approver.");
        client.post("approver", address + "/publication", JSON, BodyPublishers.noBody());
    }

    private static byte[] zipped(Path sample) throws IOException {
        try (Staging staging = new Staging(sample)) {
            SampleMarket.write(SampleSize.DEFAULT, staging);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
            for (Table table : Table.values()) {
                zip.putNextEntry(new ZipEntry(table.fileName()));
                Files.copy(sample.resolve(table.fileName()), zip);
            }
        }
        return bytes.toByteArray();
    }
}
