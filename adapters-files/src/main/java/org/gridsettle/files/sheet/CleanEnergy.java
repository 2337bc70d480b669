package org.gridsettle.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.gridsettle.application.table.EnergyRows;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.number.Decimals;

/**
 * Reads {@code meter.csv} or {@code schedules.csv} straight from its bytes, if it is in the clean form throughout. It
 * gives up at anything else, so it decides nothing that the general reader would decide otherwise.
 */
public final class CleanEnergy {
    private static final String HEADER = "resource,interval_start,minutes,mwh";
    private static final int BLOCK = 1 << 18;
    private static final int LONGEST_ROW = 256;
    private static final long SMALLEST_PART = 1 << 20;

    /** Rows in random order make each part hold every series, at about a byte for so many of the file. */
    private static final int FILE_BYTES_PER_HELD = 10;

    private static final int MOST_DIGITS = 9;
    private static final long[] SCALES = {1_000_000, 100_000, 10_000, 1_000, 100, 10, 1};
    private static final byte[] ACTUAL = "actual".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] ESTIMATED = "estimated".getBytes(StandardCharsets.US_ASCII);

    private final EnergyRows rows;
    private final boolean metered;
    private final Texts resources;
    private final Texts starts;
    private final byte[] bytes = new byte[BLOCK + LONGEST_ROW];
    private final AtomicLong rowsLeft;
    private int at;

    /** Only readings may have a column for their quality. */
    public CleanEnergy(EnergyRows rows, boolean metered, long mostRows) {
        this(rows, metered ? Table.METER : Table.SCHEDULES, new AtomicLong(mostRows));
    }

    /** The parts of one table share the count of rows that it may still have. */
    public CleanEnergy(EnergyRows rows, Table table, AtomicLong rowsLeft) {
        this.rows = rows;
        this.metered = table == Table.METER;
        this.rowsLeft = rowsLeft;
        resources = new Texts(rows::resource);
        starts = new Texts(rows::start);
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
            boolean quality = metered && header.matches(HEADER + ",quality\r?");
            if (!quality && !header.matches(HEADER + "\r?")) {
                return false;
            }
            at = startsWithHeader(text, part, parts) ? header.length() + 1 : 0;
            return blocks(in, in.readNBytes(bytes, 0, BLOCK), quality);
        } catch (IOException toldByTheGeneralReader) {
            return false;
        }
    }

    /** In a file of a few bytes, the first parts are empty. */
    private static boolean startsWithHeader(TextSheet text, int part, int parts) {
        return text.seekableBytes() / parts * part == 0;
    }

    private boolean blocks(InputStream in, int firstFill, boolean quality) throws IOException {
        for (int filled = firstFill; at < filled; ) {
            if (filled < BLOCK && bytes[filled - 1] != '\n') {
                bytes[filled++] = '\n';
            }
            int end = filled;
            while (end > at && bytes[end - 1] != '\n') {
                end--;
            }
            if (filled - end > LONGEST_ROW || !rowsUpTo(end, quality)) {
                return false;
            }
            System.arraycopy(bytes, end, bytes, 0, filled - end);
            filled = filled - end + in.readNBytes(bytes, filled - end, BLOCK - (filled - end));
            at = 0;
        }
        return true;
    }

    private boolean rowsUpTo(int end, boolean quality) {
        int count = 0;
        for (; at < end; count++) {
            if (!row(quality)) {
                return false;
            }
        }
        return rowsLeft.addAndGet(-count) >= 0;
    }

    private boolean row(boolean quality) {
        int resource = resources.next();
        int start = resource < 0 ? -1 : starts.next();
        long minutes = start < 0 ? -1 : digits(4);
        if (minutes < 0 || !skip(',')) {
            return false;
        }
        boolean negative = skip('-');
        long millionths = millionths();
        if (millionths < 0 || (quality && !skip(','))) {
            return false;
        }
        boolean estimated = quality && bytes[at] != '\n' && !skip(ACTUAL) && skip(ESTIMATED);
        return endsRow() && rows.row(resource, start, (int) minutes, negative ? -millionths : millionths, estimated);
    }

    private boolean endsRow() {
        skip('\r');
        return skip('\n');
    }

    private long millionths() {
        long whole = digits(MOST_DIGITS);
        if (whole < 0 || !skip('.')) {
            return whole * SCALES[0];
        }
        int point = at;
        long part = digits(Decimals.ENERGY);
        return part < 0 ? -1 : whole * SCALES[0] + part * SCALES[at - point];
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
        at += there ? 1 : 0;
        return there;
    }

    private boolean skip(byte[] word) {
        boolean there = Arrays.equals(bytes, at, at + word.length, word, 0, word.length);
        at += there ? word.length : 0;
        return there;
    }

    /** Numbers one column's texts. Files repeat their order, so the text that followed the last one before is tried first. */
    private final class Texts {
        private static final int MOST = 1 << 20;

        private final Predicate<String> told;
        private byte[][] texts = new byte[Long.SIZE][];
        private int[] followers = new int[Long.SIZE];
        /** An open hash table of numbers, each plus one. */
        private int[] table = new int[4 * Long.SIZE];

        private int count;
        private int last;

        Texts(Predicate<String> told) {
            this.told = told;
        }

        /** Passes the cell and its comma. Negative if it is not plain text, or is not wanted. */
        int next() {
            int guess = followers[last];
            if (count > 0 && skip(texts[guess])) {
                last = guess;
                return guess;
            }
            int found = lookUp();
            if (found >= 0) {
                followers[last] = found;
                last = found;
            }
            return found;
        }

        private int lookUp() {
            int end = at;
            while (bytes[end] != ',') {
                // Spaces, quotes and guards against formulas are the general reader's to take off.
                if (bytes[end] <= '\'' || end++ - at == Row.LONGEST_IDENTIFIER) {
                    return -1;
                }
            }
            int slot = slotOf(bytes, at, end + 1);
            if (table[slot] == 0) {
                if (count == MOST || !told.test(new String(bytes, at, end - at, StandardCharsets.US_ASCII))) {
                    return -1;
                }
                texts[count] = Arrays.copyOfRange(bytes, at, end + 1);
                table[slot] = ++count;
            }
            int number = table[slot] - 1;
            at = end + 1;
            if (count == texts.length) {
                grow();
            }
            return number;
        }

        private int slotOf(byte[] source, int from, int to) {
            int hash = 0;
            for (int i = from; i < to; i++) {
                hash = hash * 131 + source[i];
            }
            int slot = ((hash * 0x9E3779B9) >>> Byte.SIZE) & (table.length - 1);
            while (table[slot] != 0
                    && !Arrays.equals(source, from, to, texts[table[slot] - 1], 0, texts[table[slot] - 1].length)) {
                slot = (slot + 1) & (table.length - 1);
            }
            return slot;
        }

        private void grow() {
            texts = Arrays.copyOf(texts, 2 * count);
            followers = Arrays.copyOf(followers, 2 * count);
            table = new int[2 * table.length];
            for (int number = 0; number < count; number++) {
                table[slotOf(texts[number], 0, texts[number].length)] = number + 1;
            }
        }
    }
}
