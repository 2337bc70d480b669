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
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.ScaledLongs;
import org.gridsettle.files.table.CsvOutput;
import org.jspecify.annotations.Nullable;

/** Writes lines by the million. It gives the bytes that {@link CsvOutput} would, and asks that for each different text only once. */
public final class LinesCsv implements AutoCloseable {
    private static final int ROOM = 1 << 16;
    private static final int LONGEST_FIGURES = 256;
    private static final int USUAL_ROW = 96;

    private static final byte[] ESTIMATED = ",yes\n".getBytes(UTF_8);
    private static final byte[] ACTUAL = ",no\n".getBytes(UTF_8);
    private static final int LONGEST_NUMBER = 21;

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
        byte[] location = bytesOf(line.location());
        if (filled + head.length + location.length > ROOM - LONGEST_FIGURES) {
            drain();
        }
        put(head);
        Integer hour = line.hour();
        if (hour != null) {
            digits(hour, 0);
        }
        buffer[filled++] = ',';
        put(location);
        number(line.quantity());
        number(line.price());
        digits(line.amount().cents(), Decimals.MONEY);
        put(line.estimated() ? ESTIMATED : ACTUAL);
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
        if (number != null) {
            long units = ScaledLongs.unitsOf(number);
            if (units == ScaledLongs.TOO_LARGE) {
                put(number.toPlainString().getBytes(UTF_8));
                drain();
            } else {
                digits(units, number.scale());
            }
        }
        buffer[filled++] = ',';
    }

    /** They are found from the last to the first, and then moved into place. */
    private void digits(long units, int decimals) {
        int end = filled + LONGEST_NUMBER;
        int at = end;
        long rest = units > 0 ? -units : units;
        for (int place = 0; rest < 0 || place <= decimals; place++) {
            if (place == decimals && place > 0) {
                buffer[--at] = '.';
            }
            long tens = rest / 10;
            buffer[--at] = (byte) ('0' + tens * 10 - rest);
            rest = tens;
        }
        if (units < 0) {
            buffer[--at] = '-';
        }
        System.arraycopy(buffer, at, buffer, filled, end - at);
        filled += end - at;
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
