package org.gridsettle.files.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.remark.SpareColumns;
import org.gridsettle.files.sheet.Line;

/** Tells a table's rows from what people put around them: titles, totals, repeated headers and footers. */
final class LineKinds {
    private static final int MOST_REMEMBERED = 1000;
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(.{0,70}[^\\p{L}])?((grand ?|sub[ -]?)?totals?|sum|average)([^\\p{L}].{0,70})?");
    private static final Pattern REMARK = Pattern.compile(
            "(?is)([-=*#_]{1,200}( .*)?|end|eof|(generated|printed|exported|created|source|notes?|page|report|prepared|end of|copyright|confidential|draft|preliminary|approved|checked|reviewed|signed|updated|downloaded|count|rows|records)\\b.*|\\(?[0-9]+ (rows?|records?|lines?)\\b.*)");
    private static final Pattern WORDS = Pattern.compile("(?s)[^0-9].*[ :].*");
    private static final Pattern PROSE = Pattern.compile("\\p{L}[\\p{L}.)]{0,40}[ :]| \\p{L}{3}");
    private static final Pattern PIECE_OF_DATE = Pattern.compile("[0-9][-/.0-9]*([ T][0-9].*)?");
    private static final Pattern LONE_DATE = Pattern.compile("[0-9][^ ]*|.*[0-9]{4}");

    private final SheetLayout layout;
    private final Line header;
    private final int[] identity;
    private final List<Integer> numbers;
    private final List<Integer> dates;
    private final int leastWidth;
    private final int subjectAt;
    private final int anchor;
    private final Predicate<String> isSubject;
    private final boolean knowsMarket;
    private final Map<Remark, Boolean> weighed = new HashMap<>();

    LineKinds(SheetLayout layout, Surroundings around) {
        this.layout = layout;
        header = layout.header();
        identity = layout.identity().stream().mapToInt(Integer::intValue).toArray();
        numbers = layout.numbers();
        dates = layout.dates();
        leastWidth = layout.leastWidth();
        Table table = layout.table();
        Column subject = table.key().get(0);
        subjectAt = table.isTimed() ? layout.positionOf(subject) : -1;
        isSubject = name -> around.has(subject, name);
        knowsMarket = around.knowsMarket();
        boolean needsNumber = table.required().stream().anyMatch(column -> CellCleaner.quantityOf(column) != null);
        anchor = table.isTimed() ? dates.get(0) : needsNumber ? numbers.get(0) : -1;
    }

    /** Whether it has every cell that says what a row is about. */
    boolean isComplete(Line line) {
        for (int at : identity) {
            if (line.get(at).isEmpty()) {
                return false;
            }
        }
        // A list of dates has no other cell whose absence would give a remark away.
        return identity.length > 1
                || line.filled() > 1
                || (LONE_DATE.matcher(line.get(identity[0])).matches()
                        && !REMARK.matcher(line.get(identity[0])).matches());
    }

    /** For a line above the header. Sorting a sheet can leave its header among its rows. */
    boolean looksLikeRow(Line line) {
        if (!isComplete(line) || REMARK.matcher(first(line)).matches() || (anchor >= 0 && !hasNumber(line))) {
            return false;
        }
        return (layout.table().isTimed() || layout.table() == Table.HOLIDAYS)
                ? hasDate(line)
                : dates.stream().anyMatch(at -> Dates.looksLikeOne(line.get(at)))
                        || line.filled()
                                >= Math.max(2, layout.table().required().size());
    }

    /** A party may be called Total, so the word alone is not enough. */
    boolean isTotal(Line line, boolean complete) {
        for (int at : identity) {
            String text = line.get(at);
            if (!complete
                    ? TOTAL.matcher(text).matches()
                    : Spelling.isTotal(text) && (at == subjectAt ? !isSubject.test(text) : !holdsName(at))) {
                return true;
            }
        }
        return complete
                ? Spelling.isTotal(line.get(0))
                        && line.cells().stream().skip(1).allMatch(cell -> cell.isEmpty() || Numeral.of(cell) != null)
                : TOTAL.matcher(first(line)).matches();
    }

    /** For a line that is not complete. */
    boolean isFooter(Line line) {
        String first = first(line);
        boolean bareSums = Arrays.stream(identity).allMatch(at -> line.get(at).isEmpty())
                && numbers.stream().anyMatch(at -> !line.get(at).isEmpty());
        return bareSums
                || (line.filled() == 1 && WORDS.matcher(first).matches())
                || (line.filled() <= 2 && REMARK.matcher(first).matches());
    }

    /** Whether it is words, with no date and no number where every row has one. It is asked of every row. */
    boolean isProse(Line line) {
        if (anchor < 0 || (line.size() >= leastWidth && isFigure(line.get(anchor)))) {
            return false;
        }
        String first = first(line);
        boolean labelled = REMARK.matcher(first).matches();
        if (hasCellOfRow(line, labelled)) {
            return false;
        }
        return labelled
                || line.cells().stream().anyMatch(cell -> PROSE.matcher(cell).find())
                || saysAnything(line);
    }

    /** Each look through the sheet meets the same remarks again. */
    boolean saysAnything(Line line) {
        if (weighed.size() == MOST_REMEMBERED) {
            weighed.clear();
        }
        return weighed.computeIfAbsent(Remark.of(line, Remark.Source.NOTE), Remark::saysAnything);
    }

    private boolean hasCellOfRow(Line line, boolean labelled) {
        return (knowsMarket && subjectAt >= 0 && isSubject.test(line.get(subjectAt)))
                || (hasNumber(line) && (line.filled() > 2 || !layout.table().isTimed()))
                || (hasDate(line) && !labelled && !isLabelAndValue(line));
    }

    boolean isHeaderAgain(Line line) {
        return line.get(identity[0]).equals(header.get(identity[0]))
                && Arrays.stream(identity).allMatch(at -> line.get(at).equals(header.get(at)));
    }

    /** As "Multiplier,1200", whose number lies where a date might. */
    private static boolean isLabelAndValue(Line line) {
        return line.filled() == 2
                && Numeral.of(line.get(1)) != null
                && (PROSE.matcher(line.get(0)).find() || SpareColumns.isQualifier(line.get(0)))
                && !isDigit(line.get(0), 0);
    }

    private boolean hasNumber(Line line) {
        return numbers.stream().anyMatch(at -> Numeral.of(line.get(at)) != null);
    }

    private boolean hasDate(Line line) {
        return dates.stream()
                .map(line::get)
                .anyMatch(cell -> PIECE_OF_DATE.matcher(cell).matches() || Dates.looksLikeOne(cell));
    }

    private boolean holdsName(int at) {
        return layout.table().columns().stream()
                .anyMatch(column -> layout.positionOf(column) == at && CellCleaner.isText(column));
    }

    private static boolean isFigure(String text) {
        return !text.isEmpty() && isDigit(text, 0) && isDigit(text, text.length() - 1);
    }

    private static boolean isDigit(String text, int at) {
        return text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static String first(Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }
}
