package org.gridsettle.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.EnergyRows;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.number.Decimals;

/**
 * Reads a table of energy or of nodal prices straight from its bytes, if it is in the clean form throughout. It
 * gives up at anything else, so it decides nothing that the general reader would decide otherwise.
 */
public final class CleanEnergy {

    private static final int BLOCK = 1 << 16;
    private static final int LONGEST_ROW = 256;
    private static final long SMALLEST_PART = 1 << 20;

    /** Rows in random order make each part hold every series, at about a byte for so many of the file. */
    private static final int FILE_BYTES_PER_HELD = 10;

    private static final int ENERGY_DIGITS = 9;
    private static final int PRICE_DIGITS = 7;
    private static final long NO_NUMBER = Long.MIN_VALUE;
    private static final long[] TENS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};
    private static final byte[] ACTUAL = "actual".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] ESTIMATED = "estimated".getBytes(StandardCharsets.US_ASCII);

    private final EnergyRows rows;
    private final Table table;
    private final RepeatedCells keys;
    private final RepeatedCells starts;
    private final byte[] bytes = new byte[BLOCK + 2 * LONGEST_ROW];
    private final AtomicLong rowsLeft;
    private int at;

    /** Only readings may have a column for their quality. */
    public CleanEnergy(EnergyRows rows, boolean metered, long mostRows) {
        this(rows, metered ? Table.METER : Table.SCHEDULES, new AtomicLong(mostRows));
    }

    /** The parts of one table share the count of rows that it may still have. */
    public CleanEnergy(EnergyRows rows, Table table, AtomicLong rowsLeft) {
        this.rows = rows;
        this.table = table;
        this.rowsLeft = rowsLeft;
        keys = new RepeatedCells(table.key().size(), rows::resource);
        starts = new RepeatedCells(1, rows::start);
    }

    /** How many parts a table's sheets are worth reading in, given that all of them must fit in half the heap. */
    public static int partsFor(List<Sheet> sheets, int most) {
        long bytes = sheets.stream()
                .mapToLong(sheet -> sheet instanceof TextSheet text ? text.seekableBytes() : 0)
                .sum();
        long affordable = Runtime.getRuntime().maxMemory() / 2 / (1 + bytes / FILE_BYTES_PER_HELD);
        return (int) Math.max(1, Math.min(most, Math.min(affordable, bytes / SMALLEST_PART)));
    }

    /** Whether every row of the sheet was taken. */
    public boolean read(Sheet sheet) {
        return read(sheet, 0, 1);
    }

    /** The same, for one of some equal parts of its bytes. */
    public boolean read(Sheet sheet, int part, int parts) {
        if (!(sheet instanceof TextSheet text)) {
            return false;
        }
        try (InputStream start = text.bytes();
                InputStream in = LineRange.open(text, part, parts, LONGEST_ROW)) {
            String header = new String(start.readNBytes(LONGEST_ROW), StandardCharsets.ISO_8859_1).split("\n", 2)[0];
            boolean lastColumn = table.columns().size() > table.required().size() && isHeader(header, table.columns());
            if (!lastColumn && !isHeader(header, table.required())) {
                return false;
            }
            at = startsWithHeader(text, part, parts) ? header.length() + 1 : 0;
            return blocks(in, in.readNBytes(bytes, 0, BLOCK), lastColumn);
        } catch (IOException toldByTheGeneralReader) {
            return false;
        }
    }

    private static boolean isHeader(String line, List<Column> columns) {
        return line.matches(columns.stream().map(Column::header).collect(Collectors.joining(",", "", "\r?")));
    }

    /** In a file of a few bytes, the first parts are empty. */
    private static boolean startsWithHeader(TextSheet text, int part, int parts) {
        return text.seekableBytes() / parts * part == 0;
    }

    private boolean blocks(InputStream in, int firstFill, boolean lastColumn) throws IOException {
        for (int filled = firstFill; at < filled; ) {
            if (filled < BLOCK && bytes[filled - 1] != '\n') {
                bytes[filled++] = '\n';
            }
            int end = filled;
            while (end > at && bytes[end - 1] != '\n') {
                end--;
            }
            if (filled - end > LONGEST_ROW || !rowsUpTo(end, lastColumn)) {
                return false;
            }
            System.arraycopy(bytes, end, bytes, 0, filled - end);
            filled = filled - end + in.readNBytes(bytes, filled - end, BLOCK - (filled - end));
            at = 0;
        }
        return true;
    }

    private boolean rowsUpTo(int end, boolean lastColumn) {
        int count = 0;
        for (; at < end; count++) {
            if (!row(lastColumn)) {
                return false;
            }
        }
        return rowsLeft.addAndGet(-count) >= 0;
    }

    /** The optional last column is a reading's quality, or a price's congestion part. */
    private boolean row(boolean lastColumn) {
        int key = cell(keys);
        int start = key < 0 ? -1 : cell(starts);
        long minutes = start < 0 ? -1 : digits(4);
        if (minutes < 0 || !skip(',')) {
            return false;
        }
        return table == Table.LMPS
                ? price(key, start, (int) minutes, lastColumn)
                : energy(key, start, (int) minutes, lastColumn);
    }

    private boolean energy(int key, int start, int minutes, boolean quality) {
        long millionths = number(ENERGY_DIGITS, Decimals.ENERGY);
        if (millionths == NO_NUMBER || (quality && !skip(','))) {
            return false;
        }
        boolean estimated = quality && !isAtEnd() && !skip(ACTUAL) && skip(ESTIMATED);
        return endsRow() && rows.row(key, start, minutes, millionths, estimated);
    }

    private boolean price(int key, int start, int minutes, boolean hasColumn) {
        long price = number(PRICE_DIGITS, Decimals.PRICE);
        if (price == NO_NUMBER || (hasColumn && !skip(','))) {
            return false;
        }
        long congestion = EnergyRows.NO_CONGESTION;
        if (hasColumn && !isAtEnd()) {
            congestion = number(PRICE_DIGITS, Decimals.PRICE);
            if (congestion == NO_NUMBER) {
                return false;
            }
        }
        return endsRow() && rows.price(key, start, minutes, price, congestion);
    }

    /** Passes the cell and its comma. */
    private int cell(RepeatedCells column) {
        int number = column.numberAt(bytes, at);
        at += number < 0 ? 0 : column.lengthOf(number);
        return number;
    }

    private boolean isAtEnd() {
        return bytes[at] == '\n' || bytes[at] == '\r';
    }

    private boolean endsRow() {
        skip('\r');
        return skip('\n');
    }

    /** As a count of its smallest unit. */
    private long number(int mostDigits, int decimals) {
        boolean negative = skip('-');
        long whole = digits(mostDigits);
        long units = whole * TENS[decimals];
        if (whole >= 0 && skip('.')) {
            int point = at;
            long part = digits(decimals);
            units = part < 0 ? -1 : units + part * TENS[decimals - (at - point)];
        }
        return units < 0 ? NO_NUMBER : negative ? -units : units;
    }

    /** Negative if there are none, or too many. */
    private long digits(int most) {
        int next = at;
        long value = 0;
        for (int digit = bytes[next] - '0'; digit >= 0 && digit <= 9; digit = bytes[++next] - '0') {
            value = value * 10 + digit;
        }
        int count = next - at;
        at = next;
        return count == 0 || count > most ? -1 : value;
    }

    private boolean skip(char expected) {
        boolean there = bytes[at] == expected;
        if (there) {
            at++;
        }
        return there;
    }

    private boolean skip(byte[] word) {
        boolean there = Arrays.equals(bytes, at, at + word.length, word, 0, word.length);
        at += there ? word.length : 0;
        return there;
    }
}
