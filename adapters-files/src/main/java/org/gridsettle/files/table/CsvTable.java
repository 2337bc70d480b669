package org.gridsettle.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.jspecify.annotations.Nullable;

/** One pass over one CSV file. It refuses what FastCSV would let through, such as a quote that is never closed. */
final class CsvTable extends CsvCallbackHandler<Boolean> implements Cells {
    private static final int LONGEST_FIELD = 65_536;
    private static final int MOST_COLUMNS = 256;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** Fed in as a last line. It arrives as a row of its own only if no quote is open at the end of the file. */
    private static final String END = "\0end of file\0";

    private final Table table;
    private final TableFile file;
    private final Faults faults;
    private final Consumer<String> warnings;
    private final String[] fields = new String[MOST_COLUMNS];
    private int fieldCount;
    private boolean blank;
    private long line;
    private @Nullable Header header;

    CsvTable(Table table, TableFile file, Faults faults, Consumer<String> warnings) {
        this.table = table;
        this.file = file;
        this.faults = faults;
        this.warnings = warnings;
    }

    /** Returns whether every row was handed over. */
    boolean read(long mostRows, LongConsumer progress, Consumer<Cells> rows) {
        try (Reader text = open(progress);
                CsvReader<Boolean> csv = CsvReader.builder()
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .skipEmptyLines(false)
                        .maxBufferSize(LONGEST_FIELD)
                        .build(this, text)) {
            return handOver(csv.iterator(), mostRows, rows);
        } catch (CsvParseException malformed) {
            refuseQuote(
                    fieldCount,
                    "a quote is never closed, or text follows its close, or the field is longer than " + LONGEST_FIELD
                            + " characters");
        } catch (IOException unreadable) {
            refuseUnreadable(unreadable);
        } catch (UncheckedIOException unreadable) {
            refuseUnreadable(requireNonNull(unreadable.getCause()));
        }
        return false;
    }

    private boolean handOver(Iterator<Boolean> records, long mostRows, Consumer<Cells> rows) {
        boolean whole = true;
        long count = 0;
        while (records.hasNext() && records.next() && !faults.isFull()) {
            if (fieldCount > MOST_COLUMNS) {
                faults.add(new Fault(file.path(), line, null, null, "expected at most " + MOST_COLUMNS + " columns"));
                return false;
            }
            if (fieldCount > 0 && fields[fieldCount - 1].endsWith(END)) {
                return reachEnd() && whole;
            }
            if (blank) {
                continue;
            }
            if (count++ > mostRows) {
                throw Declined.tooLarge(file.path() + " has more than " + mostRows + " rows, which is the limit.");
            }
            whole &= take(rows);
            if (header != null && !header.isSound()) {
                return false;
            }
        }
        return false;
    }

    private boolean take(Consumer<Cells> rows) {
        if (header == null) {
            header = new Header(table, List.of(Arrays.copyOf(fields, fieldCount)), origin(), faults, warnings);
        } else if (fieldCount == header.width()) {
            rows.accept(this);
        } else {
            String cure = fieldCount > header.width()
                    ? "; a value with a comma needs quotes, and a number has no separator"
                    : "";
            faults.add(origin().fault(
                            header.nameAt(Math.min(fieldCount, header.width())),
                            String.join(",", Arrays.copyOf(fields, fieldCount)),
                            "expected " + header.width() + " fields as in the header, and the row has " + fieldCount
                                    + cure));
            return false;
        }
        return true;
    }

    private boolean reachEnd() {
        if (fieldCount > 1 || !fields[0].equals(END)) {
            refuseQuote(fieldCount - 1, "a quote is never closed");
            return false;
        }
        if (header == null) {
            faults.add(Fault.inFile(file.path(), "the file is empty; expected a header row, or no file at all"));
        }
        return header != null;
    }

    private void refuseUnreadable(IOException failure) {
        faults.add(Fault.inFile(file.path(), "the file cannot be read: " + Failures.describe(failure)));
    }

    private void refuseQuote(int position, String cause) {
        faults.add(origin().fault(
                        header == null ? Integer.toString(position + 1) : header.nameAt(position),
                        startOfLine(),
                        cause));
    }

    /** The parser gives up without the text, so the file is read again as far as the faulty line. */
    private String startOfLine() {
        StringBuilder text = new StringBuilder();
        try (LineNumberReader lines = new LineNumberReader(open(bytes -> {}))) {
            for (int c = lines.read();
                    c >= 0 && lines.getLineNumber() < line && text.length() < Row.LONGEST_NAME;
                    c = lines.read()) {
                if (lines.getLineNumber() == line - 1 && c != '\n') {
                    text.append((char) c);
                }
            }
        } catch (IOException unreadable) {
            return "";
        }
        return text.toString();
    }

    private Reader open(LongConsumer progress) throws IOException {
        InputStream counted = new FilterInputStream(file.content().open()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                progress.accept(Math.max(read, 0));
                return read;
            }
        };
        // Bytes that are not UTF-8 become U+FFFD, which no cell may hold. So the fault is reported with its line.
        PushbackReader text = new PushbackReader(new InputStreamReader(
                new SequenceInputStream(counted, new ByteArrayInputStream(("\n" + END).getBytes(UTF_8))), UTF_8));
        int first = text.read();
        if (first != BYTE_ORDER_MARK) {
            text.unread(first);
        }
        return text;
    }

    @Override
    public Origin origin() {
        return new Origin(file.path(), line);
    }

    @Override
    public String get(Column column) {
        int position = requireNonNull(header).positionOf(column);
        return position < 0 ? "" : fields[position];
    }

    @Override
    protected void beginRecord(long startingLineNumber) {
        line = startingLineNumber;
        fieldCount = 0;
        blank = true;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (fieldCount < MOST_COLUMNS) {
            String field = new String(buffer, offset, length);
            // Stripping the line end before the marker would hide a lone open quote.
            fields[fieldCount] = quoted && field.endsWith(END) ? field : field.strip();
            blank &= fields[fieldCount].isEmpty();
        }
        fieldCount = Math.min(fieldCount + 1, MOST_COLUMNS + 1);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("comments are not switched on");
    }

    @Override
    protected void setEmpty() {
        blank = true;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return fieldCount;
    }

    /** The row's text stays in this object, so all that is built is word that there is one. */
    @Override
    protected Boolean buildRecord() {
        return true;
    }
}
