package org.gridsettle.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Writes a table in UTF-8. Closing it flushes its stream, and leaves that open. */
public final class CsvOutput implements AutoCloseable {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CsvWriter csv;

    public CsvOutput(OutputStream out, String header) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
        csv.writeRecord(header.split(",", -1));
    }

    public static <T> void write(OutputStream out, String header, Stream<T> items, BiConsumer<CsvOutput, T> rows) {
        try (CsvOutput table = new CsvOutput(out, header)) {
            items.forEachOrdered(item -> rows.accept(table, item));
        }
    }

    /** One cell as a row has it, with any quotes. */
    public static String cell(Object value) {
        String text = text(value);
        if (text.chars().allMatch(c -> c > '#' && c != ',')) {
            return text;
        }
        StringWriter row = new StringWriter();
        CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(row)
                .writeRecord(text, "");
        return row.toString().substring(0, row.getBuffer().length() - ",\n".length());
    }

    /** Null is an empty cell, and a flag is yes or no. */
    public void row(@Nullable Object... cells) {
        String[] texts = new String[cells.length];
        for (int i = 0; i < cells.length; i++) {
            texts[i] = text(cells[i]);
        }
        csv.writeRecord(texts);
    }

    @Override
    public void close() {
        try {
            csv.flush();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static String text(@Nullable Object cell) {
        if (cell == null) {
            return "";
        }
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (cell instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        String text = cell.toString();
        // A spreadsheet would run users' text that starts like a formula. Numbers keep their sign.
        boolean formula = !(cell instanceof Money || cell instanceof Number)
                && !text.isEmpty()
                && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
        return formula ? "'" + text : text;
    }
}
