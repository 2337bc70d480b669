package org.gridsettle.files.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.files.table.CsvOutput;
import org.jspecify.annotations.Nullable;

/** Writes lines by the million. It gives the bytes that {@link CsvOutput} would, and asks that for each different text only once. */
public final class LinesCsv implements AutoCloseable {
    private static final int ROOM = 1 << 16;
    private static final int LONGEST_FIGURES = 256;
    private static final int LONG_DIGITS = 18;

    private final OutputStream out;
    private final Map<Object, byte[]> texts = new HashMap<>();
    private final byte[] buffer = new byte[ROOM];
    private int filled;

    /** Closing it leaves the stream open. */
    public LinesCsv(OutputStream out) {
        this.out = out;
        put((StatementFiles.LINES_HEADER + "\n").getBytes(UTF_8));
    }

    public void add(Line line) {
        text(line.party());
        text(line.chargeType());
        text(line.tradeDate());
        text(Objects.requireNonNullElse(line.hour(), ""));
        text(line.location());
        number(line.quantity());
        number(line.price());
        number(line.amount().dollars());
        text(line.estimated());
        buffer[filled - 1] = '\n';
    }

    @Override
    public void close() {
        drain();
    }

    private void text(Object cell) {
        byte[] text = texts.get(cell);
        if (text == null) {
            ByteArrayOutputStream table = new ByteArrayOutputStream();
            try (CsvOutput csv = new CsvOutput(table, "")) {
                csv.row(cell, "");
            }
            String row = table.toString(UTF_8);
            text = row.substring(row.indexOf('\n') + 1, row.length() - 1).getBytes(UTF_8);
            texts.put(cell, text);
        }
        put(text);
    }

    private void number(@Nullable BigDecimal number) {
        if (number != null
                && (number.precision() > LONG_DIGITS || number.scale() < 1 || number.scale() > LONG_DIGITS)) {
            put((number.toPlainString() + ",").getBytes(UTF_8));
            return;
        }
        if (filled > ROOM - LONGEST_FIGURES) {
            drain();
        }
        if (number != null) {
            if (number.signum() < 0) {
                buffer[filled++] = '-';
            }
            long units = Math.abs(number.scaleByPowerOfTen(number.scale()).longValue());
            int length = Math.max(number.precision(), number.scale() + 1) + 1;
            for (int place = 0; place < length; place++) {
                boolean point = place == number.scale();
                buffer[filled + length - 1 - place] = (byte) (point ? '.' : '0' + units % 10);
                units = point ? units : units / 10;
            }
            filled += length;
        }
        buffer[filled++] = ',';
    }

    private void put(byte[] text) {
        if (filled + text.length > ROOM) {
            drain();
        }
        System.arraycopy(text, 0, buffer, filled, text.length);
        filled += text.length;
    }

    private void drain() {
        try {
            out.write(buffer, 0, filled);
            filled = 0;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
