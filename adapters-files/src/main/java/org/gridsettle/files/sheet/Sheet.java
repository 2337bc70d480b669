package org.gridsettle.files.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/** Rows of text: a delimited file, a workbook's sheet, or an OASIS report in XML. Any thread may read it, many times. */
public interface Sheet {

    /** A header is among this many rows that are not blank. */
    int HEAD_ROWS = 50;

    Address address();

    /**
     * Hands over the rows that are not blank, for as long as the receiver answers true.
     *
     * @throws Unreadable if the file is broken, or of a kind that is not read
     */
    void scan(Predicate<Line> receiver);

    /** In words, for {@code inspect}. */
    String format();

    /** As far as it has been read. */
    default String encoding() {
        return "Unicode";
    }

    /** Some text as it came out, if the encoding had to be guessed. */
    default Optional<String> guessedText() {
        return Optional.empty();
    }

    /** Empty unless it is delimited text. */
    default String separator() {
        return "";
    }

    default boolean isOfWorkbook() {
        return false;
    }

    default boolean isHidden() {
        return false;
    }

    /** Whether it is known for one even if it cannot be read. */
    default boolean isOasisReport() {
        return false;
    }

    /** Whether it is known for a download of any kind, even if it cannot be read. */
    default boolean isDownload() {
        return isOasisReport();
    }

    /** Whether it is what a web server sent in place of a download. */
    default boolean isErrorPage() {
        return false;
    }

    /** The texts of its workbook's comments, text boxes, and page headers and footers. */
    default List<String> annotations() {
        return List.of();
    }

    /** Day 0 of the serial numbers that stand for dates. */
    default LocalDate epoch() {
        return LocalDate.of(1899, 12, 30);
    }

    /** Its first rows. A fault after the first is left for {@link #scan} to meet in its turn. */
    default List<Line> head() {
        List<Line> head = new ArrayList<>();
        AtomicLong room = new AtomicLong(2L * Line.LONGEST);
        try {
            scan(line -> head.add(line.copy())
                    && head.size() < HEAD_ROWS
                    && room.addAndGet(-line.cells().stream()
                                    .mapToLong(cell -> cell.length() + (long) Long.SIZE)
                                    .sum())
                            > 0);
        } catch (Unreadable broken) {
            if (head.isEmpty()) {
                throw broken;
            }
        }
        return head;
    }
}
