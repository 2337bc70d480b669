package org.gridsettle.files.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.number.ScaledLongs;
import org.gridsettle.files.table.CsvOutput;
import org.jspecify.annotations.Nullable;

/** Writes lines by the million. It gives the bytes that {@link CsvOutput} would, and asks that for each different text only once. */
public final class LinesCsv implements AutoCloseable {
    private static final int ROOM = 1 << 16;
    private static final int LONGEST_FIGURES = 256;
    private static final int USUAL_ROW = 96;

    private final OutputStream out;
    private final Map<Object, byte[]> texts = new HashMap<>();
    private final byte[] buffer = new byte[ROOM];
    private int filled;

    // Lines come in runs that share their first three cells.
    private @Nullable Line last;
    private byte[] head = new byte[0];

    /** Closing it leaves the stream open. */
    public LinesCsv(OutputStream out) {
        this(out, StatementFiles.LINES_HEADER + "\n");
    }

    private LinesCsv(OutputStream out, String start) {
        this.out = out;
        put(start.getBytes(UTF_8));
    }

    /** The rows of some lines, for {@link #addRows}. Any thread may call it. */
    public static ByteArrayOutputStream rowsOf(List<Line> lines) {
        ByteArrayOutputStream rows = new ByteArrayOutputStream(USUAL_ROW * lines.size());
        try (LinesCsv csv = new LinesCsv(rows, "")) {
            lines.forEach(csv::add);
        }
        return rows;
    }

    public void addRows(ByteArrayOutputStream rows) {
        drain();
        try {
            rows.writeTo(out);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    public void add(Line line) {
        if (last == null
                || !line.party().equals(last.party())
                || !line.chargeType().equals(last.chargeType())
                || !line.tradeDate().equals(last.tradeDate())) {
            head = encoded(line.party(), line.chargeType(), line.tradeDate());
        }
        last = line;
        put(head);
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

    private byte[] encoded(Object... cells) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (Object cell : cells) {
            joined.writeBytes(bytesOf(cell));
        }
        return joined.toByteArray();
    }

    private void text(Object cell) {
        put(bytesOf(cell));
    }

    /** With its comma. */
    private byte[] bytesOf(Object cell) {
        byte[] text = texts.get(cell);
        if (text == null) {
            text = CsvOutput.cell(cell).concat(",").getBytes(UTF_8);
            texts.put(cell, text);
        }
        return text;
    }

    private void number(@Nullable BigDecimal number) {
        long units = number == null ? 0 : ScaledLongs.unitsOf(number);
        if (number != null && (units == ScaledLongs.TOO_LARGE || number.scale() < 1)) {
            put((number.toPlainString() + ",").getBytes(UTF_8));
            return;
        }
        if (filled > ROOM - LONGEST_FIGURES) {
            drain();
        }
        if (number != null) {
            digits(units, number.scale(), number.precision());
        }
        buffer[filled++] = ',';
    }

    private void digits(long units, int decimals, int precision) {
        if (units < 0) {
            buffer[filled++] = '-';
        }
        int start = filled;
        filled += Math.max(precision, decimals + 1) + 1;
        int point = filled - decimals - 1;
        long rest = Math.abs(units);
        for (int at = filled - 1; at >= start; at--) {
            if (at == point) {
                buffer[at] = '.';
            } else {
                buffer[at] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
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
