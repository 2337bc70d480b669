package org.gridsettle.files.sheet;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStream;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Row;
import org.jspecify.annotations.Nullable;

/** A delimited text file. It refuses what FastCSV would let through, such as a quote that is never closed. */
final class TextSheet implements Sheet {

    /** More than a spreadsheet can save. */
    private static final int MOST_BLANK_LINES = 2_000_000;

    /** Fed in as a last line. It arrives as a row of its own only if no quote is open at the end of the file. */
    private static final String END = "\0end of file\0";

    private final UnidentifiedFile file;
    private final UnmarkedTextDecoder unmarked = new UnmarkedTextDecoder();
    private volatile @Nullable CsvDialect dialect;

    TextSheet(UnidentifiedFile file) {
        this.file = file;
    }

    @Override
    public Address address() {
        return file.address();
    }

    @Override
    public String format() {
        return "text, separated by " + dialect().inWords();
    }

    @Override
    public String encoding() {
        Charset marked = dialect().encoding().charset();
        return marked == null
                ? unmarked.name()
                : marked.name() + (dialect().encoding().mark() > 0 ? ", with a byte-order mark" : "");
    }

    @Override
    public Optional<String> guessedText() {
        return unmarked.guessedText();
    }

    @Override
    public String separator() {
        return String.valueOf(dialect().separator());
    }

    @Override
    public void scan(Predicate<Line> receiver) {
        Fields fields = new Fields(dialect().encoding().charset() == null);
        try (Reader text = open();
                CsvReader<Line> csv = CsvReader.builder()
                        .fieldSeparator(dialect().separator())
                        .trimWhitespacesAroundQuotes(dialect().spaced())
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .skipEmptyLines(false)
                        .maxBufferSize(Line.LONGEST_CELL)
                        .build(fields, text)) {
            handOver(csv.iterator(), receiver);
        } catch (CsvParseException malformed) {
            throw malformed.getCause() instanceof Unreadable limit
                    ? limit
                    : malformed.getCause() instanceof Declined limit
                            ? limit
                            : badQuote(
                                    fields.line,
                                    fields.line.size(),
                                    "a quote is never closed, or text follows its close, or the field is longer than "
                                            + Line.LONGEST_CELL + " characters");
        } catch (IOException unreadable) {
            throw Unreadable.of(unreadable);
        } catch (UncheckedIOException unreadable) {
            throw Unreadable.of(requireNonNull(unreadable.getCause()));
        }
    }

    /** How many bytes it has on disk, or 0 if it can be read only from its start, as when it is packed. */
    long seekableBytes() {
        return file.file() == null ? 0 : file.bytes();
    }

    InputStream bytes() throws IOException {
        return file.content().open();
    }

    private void handOver(Iterator<Line> lines, Predicate<Line> receiver) {
        int blanks = 0;
        boolean declared = dialect().declared();
        while (lines.hasNext()) {
            Line line = lines.next();
            if (line.get(line.size() - 1).endsWith(END)) {
                if (line.size() > 1 || !line.get(0).equals(END)) {
                    throw badQuote(line, line.size() - 1, "a quote is never closed");
                }
                if (lines.hasNext()) {
                    throw new Unreadable(line.number(), "expected text, and the line has control characters");
                }
                return;
            }
            if (line.filled() == 0 || (declared && line.number() == 1)) {
                if (++blanks > MOST_BLANK_LINES) {
                    throw new Unreadable(
                            line.number(), "expected at most " + MOST_BLANK_LINES + " blank lines together");
                }
            } else if (receiver.test(line)) {
                blanks = 0;
            } else {
                return;
            }
        }
        throw new Unreadable("a quote is never closed");
    }

    private CsvDialect dialect() {
        CsvDialect known = dialect;
        if (known == null) {
            try {
                known = CsvDialect.of(file.start(CsvDialect.LOOKED_AT));
            } catch (IOException unreadable) {
                throw Unreadable.of(unreadable);
            }
            dialect = known;
        }
        return known;
    }

    /** The parser gives up without the text, so the file is read again as far as the faulty line. */
    private Unreadable badQuote(Line line, int position, String cause) {
        StringBuilder text = new StringBuilder();
        try (LineNumberReader lines = new LineNumberReader(open())) {
            for (int c = lines.read();
                    c >= 0 && lines.getLineNumber() < line.number() && text.length() < Row.LONGEST_NAME;
                    c = lines.read()) {
                if (lines.getLineNumber() == line.number() - 1 && c != '\n') {
                    text.append((char) c);
                }
            }
        } catch (IOException unreadable) {
            return Unreadable.of(unreadable);
        }
        return new Unreadable(line.number(), position, text.toString(), cause);
    }

    private Reader open() throws IOException {
        Reader text = dialect().encoding().read(file.content().open(), StandardCharsets.ISO_8859_1);
        Reader last = new StringReader("\n" + END);
        return new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int read = text.read(buffer, offset, length);
                return read < 0 ? last.read(buffer, offset, length) : read;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
    }

    private final class Fields extends CsvCallbackHandler<Line> {
        private final Line line = new Line();
        private final boolean undecoded;

        Fields(boolean undecoded) {
            this.undecoded = undecoded;
        }

        @Override
        protected void beginRecord(long startingLineNumber) {
            line.start(startingLineNumber);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            line.add(textOf(buffer, offset, length), Line.Kind.TEXT);
        }

        private String textOf(char[] buffer, int offset, int length) {
            if (length == 0) {
                return "";
            }
            // Most cells repeat the one above. Its string is already made, and knows its hash.
            String above = line.above();
            boolean same = above.length() == length;
            int bits = 0;
            for (int i = 0; i < length; i++) {
                char c = buffer[offset + i];
                bits |= c;
                same = same && above.charAt(i) == c;
            }
            if (bits < 0x80 && buffer[offset] > ' ' && buffer[offset + length - 1] > ' ') {
                return same ? above : new String(buffer, offset, length);
            }
            String field = new String(buffer, offset, length);
            // Stripping the line end before the marker would hide a lone open quote.
            return field.endsWith(END) ? field : Line.tidy(undecoded && bits >= 0x80 ? unmarked.decode(field) : field);
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("comments are not switched on");
        }

        @Override
        protected void setEmpty() {
            line.start(line.number());
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return line.size();
        }

        @Override
        protected Line buildRecord() {
            return line;
        }
    }
}
