package org.gridsettle.files.download;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.files.sheet.Address;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** The labelled lines above a utility's readings, such as "Account Number,0001" or "UOM: kWh". */
final class UtilityPreamble {
    private static final Pattern LABELLED = Pattern.compile("(?s)([^:]{1,40}):(.*)");
    private static final Pattern YEAR = Pattern.compile("\\b(19|20|21)\\d\\d\\b");

    private final Map<String, String> values = new HashMap<>();

    UtilityPreamble(List<Line> head, Line header) {
        for (Line line : head) {
            Matcher labelled = LABELLED.matcher(line.get(0));
            if (line.number() < header.number()) {
                boolean oneCell = line.filled() == 1 && labelled.matches();
                values.putIfAbsent(
                        Spelling.squash(oneCell ? labelled.group(1) : line.get(0)),
                        oneCell ? labelled.group(2).strip() : line.get(1));
            }
        }
    }

    /** The numbers that the meter may go by, the most exact first, and last the file's own name. */
    List<String> meterNames(Sheet sheet) {
        List<String> names = sheet.address().names();
        String file = names.get(Math.max(0, names.size() - (sheet.isOfWorkbook() ? 2 : 1)));
        return Stream.concat(
                        Stream.of("meternumber", "service", "serviceaccount", "accountnumber")
                                .map(this::get)
                                .filter(number -> number.matches("[-0-9A-Z]{1,40}")),
                        Stream.of(Address.stemOf(file)))
                .toList();
    }

    boolean isOfGas() {
        return Stream.of("resource", "servicetype", "typeofreadings")
                .anyMatch(label -> get(label).matches("(?i)(natural )?gas|water"));
    }

    /** Whether a duration that is a bare number is in minutes. */
    boolean countsMinutes() {
        return get("intervaluom").matches("(?i)|min.*");
    }

    /** Some exports give 1969, or whatever their form held, and each row has its own date. */
    Optional<String> impossiblePeriod() {
        return Stream.of("readingstart", "readingend")
                .map(this::get)
                .filter(date -> YEAR.matcher(date)
                        .results()
                        .anyMatch(year -> Integer.parseInt(year.group()) < MarketTime.FIRST_YEAR))
                .findFirst();
    }

    private String get(String label) {
        return values.getOrDefault(label, "");
    }
}
