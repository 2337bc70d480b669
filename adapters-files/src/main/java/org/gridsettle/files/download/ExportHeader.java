package org.gridsettle.files.download;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** Finds an export's columns by their headings, in any case and spacing. */
final class ExportHeader {
    private final Line line;
    private final List<String> squashed;

    ExportHeader(Line line) {
        this.line = line;
        squashed = IntStream.range(0, line.size()).mapToObj(line::squashed).toList();
    }

    Line line() {
        return line;
    }

    String squashed(int at) {
        return squashed.get(at);
    }

    /** The position of the first of these headings that it has, or -1. */
    int at(String... names) {
        for (String name : names) {
            if (squashed.contains(name)) {
                return squashed.indexOf(name);
            }
        }
        return -1;
    }

    List<Integer> all(Pattern heading) {
        return IntStream.range(0, squashed.size())
                .filter(at -> heading.matcher(squashed.get(at)).matches())
                .boxed()
                .toList();
    }

    int at(Pattern heading) {
        return all(heading).stream().findFirst().orElse(-1);
    }

    /** The columns that the export does not read itself. The general reader weighs them as it does any table's. */
    List<Integer> others(Collection<Integer> read) {
        return IntStream.range(0, squashed.size())
                .filter(at -> !read.contains(at) && !line.get(at).isEmpty())
                .boxed()
                .toList();
    }

    boolean isRepeatedBy(Line other) {
        return IntStream.range(0, line.size()).allMatch(at -> line.get(at).equals(other.get(at)));
    }

    /** Throws a doubt if a row stops short of its last value, or has more cells than there are headings. */
    void requireFit(Sheet sheet, Line row, int lastValue) {
        boolean tooLong = row.cells().stream().skip(line.size()).anyMatch(cell -> !cell.isEmpty())
                || (row.size() > line.size() && row.get(lastValue + 1).matches("[0-9]{3}(\\.[0-9]*)?"));
        if (tooLong || (!sheet.isOfWorkbook() && row.size() <= lastValue)) {
            throw new Doubt("expected " + line.size() + " fields as in the header, and the row has " + row.size()
                            + "; download the file again")
                    .at(Math.min(row.size(), line.size()) - 1);
        }
    }
}
