package org.gridsettle.files.remark;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** With no quotes, 1,234.5 is two cells. If a column of comments takes the second, the row looks whole. */
public final class SplitNumbers {
    private static final Pattern THOUSANDS = Pattern.compile("[-($]{0,2}[1-9][0-9]{0,2}");
    private static final Pattern REST = Pattern.compile("[0-9]{3}(\\.[0-9]*)?\\)?");
    private static final Pattern WHOLE = Pattern.compile("-?[0-9]+");
    private static final Pattern DECIMALS = Pattern.compile("[0-9]{1,2}");

    private final Line header;
    private final Set<Integer> numbers;
    private final List<Integer> catchers;

    /**
     * Watches some columns.
     *
     * @param numbers the positions of the values
     * @param texts the positions of columns that are not read as numbers, and do not have one in every row
     */
    public SplitNumbers(Sheet sheet, Line header, Collection<Integer> numbers, List<Integer> texts) {
        this.header = header;
        this.numbers = Set.copyOf(numbers);
        catchers = sheet.separator().equals(",")
                ? texts.stream().filter(at -> this.numbers.contains(at - 1)).toList()
                : List.of();
    }

    public void requireNone(Line line) {
        for (int catcher : catchers) {
            boolean caught = !line.get(catcher).isEmpty() && Numeral.of(line.get(catcher)) != null;
            for (int at = catcher - 1; caught && numbers.contains(at); at--) {
                if (isSplit(line.get(at), line.get(at + 1), catcher)) {
                    throw new Doubt("with the next cell it may be one number, " + line.get(at) + "," + line.get(at + 1)
                                    + "; a value that holds the separator needs quotes, and a whole one can be written as "
                                    + line.get(at) + ".0")
                            .at(at);
                }
            }
        }
    }

    private boolean isSplit(String first, String second, int catcher) {
        return (THOUSANDS.matcher(first).matches() && REST.matcher(second).matches())
                || (header.get(catcher).matches("(?i).*(comment|note|remark|memo).*")
                        && WHOLE.matcher(first).matches()
                        && DECIMALS.matcher(second).matches());
    }
}
