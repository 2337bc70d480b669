package org.gridsettle.files.remark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** Looks through the cells of some columns, to learn what each holds and whether any cell names a unit or a zone. */
public final class SpareCells {
    private static final int MOST_TEXTS = 10_000;
    private static final int LONGEST_STATEMENT = 60;
    private static final Pattern UNIT_HEADING =
            Pattern.compile("(price|energy|amount|value)?(units?|uom|unitofmeasure|scale|currency)");

    /** A comment may well speak of kWh. It counts only if it says no more than "in kWh", "UTC" or the like. */
    private static final Pattern STATEMENT = Pattern.compile(
            "(?i)(((all|this|these|the) )?(values?|readings?|rows?|times?|amounts?|prices?|figures?|units?)( is| are)?:? )?(in )?"
                    + "\\S{1,20}([ -](hours?|of dollars|per \\w{1,4}|time|(standard|daylight) time))?");

    private static final Pattern FIGURE = Pattern.compile("[-$(]{0,2}[0-9][0-9.,]{0,20} ?\\S{0,6}(?<![-/:][0-9]{1,4})");

    private static final class Profile {
        private long filled;
        private long numbers;
        private long figures;
        private long words;
        private final Map<String, Remark> statements = new LinkedHashMap<>();
        private long stating;
    }

    private final Line header;
    private final Map<Integer, Profile> profiles = new TreeMap<>();
    private final Map<String, Boolean> states = new HashMap<>();
    private long rows;

    public SpareCells(Line header) {
        this.header = header;
    }

    /** Takes a row's cells at these positions, and any beyond the header's last. */
    public void add(Line line, List<Integer> positions) {
        rows++;
        positions.forEach(at -> add(line, at));
        for (int at = header.size(); at < line.size(); at++) {
            add(line, at);
        }
    }

    public boolean isEmpty(int at) {
        return profileOf(at).filled == 0;
    }

    /** Whether some cell is a number, or was meant for one. */
    public boolean hasFigures(int at) {
        return profileOf(at).figures > 0;
    }

    /** Whether some cell is a word other than one for a missing value. */
    public boolean hasWords(int at) {
        return profileOf(at).words > 0;
    }

    public boolean hasOnlyNumbers(int at) {
        return profileOf(at).numbers == rows;
    }

    /** What the cells of columns that are not read say. A column that has one unit in every row gives it to the table. */
    public List<Remark> remarks(IntPredicate isSpare) {
        List<Remark> remarks = new ArrayList<>();
        profiles.forEach((at, profile) -> {
            if (!isSpare.test(at)) {
                return;
            }
            boolean throughout = profile.stating == rows
                    && profile.statements.size() == 1
                    && UNIT_HEADING.matcher(Spelling.squash(header.get(at))).matches();
            profile.statements
                    .values()
                    .forEach(remark -> remarks.add(throughout ? remark.from(Remark.Source.NOTE) : remark));
        });
        return remarks;
    }

    private void add(Line line, int at) {
        String cell = line.get(at);
        if (cell.isEmpty()) {
            return;
        }
        Profile profile = profileOf(at);
        profile.filled++;
        if (Numeral.of(cell) != null) {
            profile.numbers++;
            profile.figures++;
            return;
        }
        if (line.kind(at) == Line.Kind.ERROR || FIGURE.matcher(cell).matches()) {
            profile.figures++;
        } else if (!Numeral.isMissing(cell)) {
            profile.words++;
        }
        if (cell.length() <= LONGEST_STATEMENT && isStatement(cell, at)) {
            profile.stating++;
            if (profile.statements.size() < Sheet.HEAD_ROWS) {
                profile.statements.computeIfAbsent(
                        cell,
                        text -> new Remark(
                                "line " + line.number() + ", column " + (at + 1), text, Remark.Source.DISTANT));
            }
        }
    }

    private boolean isStatement(String cell, int at) {
        // As flags, these are an estimate, a week or the west.
        if (cell.matches("(?i)est|w|wh|[pe]t|local") && !header.get(at).matches("(?i).*(unit|uom|zone).*")) {
            return cell.equals("Wh");
        }
        if (states.size() == MOST_TEXTS) {
            states.clear();
        }
        return states.computeIfAbsent(cell, text -> {
            Remark remark = new Remark("", text, Remark.Source.DISTANT);
            return STATEMENT.matcher(text).matches()
                    && (!UnitPhrases.in(remark).isEmpty()
                            || !ZonePhrases.in(remark).isEmpty());
        });
    }

    private Profile profileOf(int at) {
        return profiles.computeIfAbsent(at, unused -> new Profile());
    }
}
