package org.gridsettle.files.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.refusal.Fault;
import org.jspecify.annotations.Nullable;

/** One row of a sheet. A reader fills the same object again for each row, so {@link #copy} one that is to be kept. */
public final class Line {

    /** As many as Excel has. */
    static final int MOST_COLUMNS = 16_384;

    static final int LONGEST = 1 << 20;
    static final int LONGEST_CELL = 65_536;

    private static final int FIRST_ROOM = 16;

    /** No-break and zero-width spaces, a byte-order mark, and the mark with which DOS ends a file. */
    private static final String UNSEEN = "\u00A0\u2007\u202F\u200B\uFEFF\032";

    public enum Kind {
        TEXT,
        /** A workbook's number, which always has a decimal point and never a separator. */
        NUMBER,
        /** A workbook's error, or a formula that was saved with no value. */
        ERROR
    }

    private String[] cells = new String[FIRST_ROOM];
    private Kind[] kinds = new Kind[FIRST_ROOM];
    private @Nullable Map<Integer, NumberFormat> formats;
    private @Nullable List<String> squashed;
    private long number;
    private int size;
    private int filled;
    private int length;

    Line() {
        Arrays.fill(cells, "");
    }

    /** From 1, as an editor shows it. */
    public long number() {
        return number;
    }

    public int size() {
        return size;
    }

    /** How many cells are not empty. */
    public int filled() {
        return filled;
    }

    /** Without surrounding space, and empty where the row has no such cell. */
    public String get(int position) {
        return position >= 0 && position < size ? cells[position] : "";
    }

    public Kind kind(int position) {
        return position >= 0 && position < size ? kinds[position] : Kind.TEXT;
    }

    /** Null unless it is a workbook's number, and its format shows words or thousands. */
    public @Nullable NumberFormat format(int position) {
        return formats == null ? null : formats.get(position);
    }

    /** The cell as a heading is compared. A line is tried as the header of each table in turn, so it is kept. */
    public String squashed(int position) {
        List<String> known = squashed;
        if (known == null || known.size() != size) {
            known = cells().stream().map(Spelling::squash).toList();
            squashed = known;
        }
        return position >= 0 && position < size ? known.get(position) : "";
    }

    public List<String> cells() {
        return List.of(Arrays.copyOf(cells, size));
    }

    /** Its filled cells, fit for a message. */
    public String shown() {
        return Fault.printable(
                Arrays.stream(cells, 0, size).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(", ")));
    }

    public Line copy() {
        Line copy = numbered(number);
        IntStream.range(0, size).forEach(position -> copy.with(this, position));
        return copy;
    }

    /** An empty line, for one that is made from another. */
    public static Line numbered(long number) {
        Line line = new Line();
        line.start(number);
        return line;
    }

    /** Adds a cell of text. */
    public Line with(String text) {
        add(text, Kind.TEXT);
        return this;
    }

    /** Adds a number, which has no doubt about its decimal mark. */
    public Line with(BigDecimal value) {
        add(value.toPlainString(), Kind.NUMBER);
        return this;
    }

    /** Adds a copy of another line's cell. */
    public Line with(Line source, int position) {
        add(source.get(position), source.kind(position));
        formatLast(source.format(position));
        return this;
    }

    void formatLast(@Nullable NumberFormat format) {
        if (format != null) {
            formats = formats == null ? new HashMap<>() : formats;
            formats.put(size - 1, format);
        }
    }

    void start(long lineNumber) {
        // A long cell must not outlive its row, or a file could fill the heap one column at a time.
        if (size > FIRST_ROOM) {
            Arrays.fill(cells, FIRST_ROOM, size, "");
        }
        number = lineNumber;
        formats = null;
        squashed = null;
        size = 0;
        filled = 0;
        length = 0;
    }

    /** What an earlier row had in the cell that comes next, or else nothing. */
    String above() {
        return size < cells.length ? cells[size] : "";
    }

    void add(String text, Kind kind) {
        length += text.length();
        if (size == MOST_COLUMNS) {
            throw new Unreadable(number, "expected at most " + MOST_COLUMNS + " columns");
        }
        if (length > LONGEST) {
            throw new Unreadable(number, "expected at most " + LONGEST + " characters in a line");
        }
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, 2 * size);
            kinds = Arrays.copyOf(kinds, 2 * size);
            Arrays.fill(cells, size, cells.length, "");
        }
        cells[size] = text;
        kinds[size++] = kind;
        filled += text.isEmpty() ? 0 : 1;
    }

    /** Takes off what cannot be seen at either end, and joins accents to their letters. */
    static String tidy(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isUnseen(text.charAt(start))) {
            start++;
        }
        while (start < end && isUnseen(text.charAt(end - 1))) {
            end--;
        }
        return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
    }

    private static boolean isUnseen(char c) {
        return Character.isWhitespace(c) || UNSEEN.indexOf(c) >= 0;
    }
}
