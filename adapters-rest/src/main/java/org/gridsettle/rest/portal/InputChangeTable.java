package org.gridsettle.rest.portal;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.wording.Words;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** Lists changes to the inputs, with numbers as numbers and keywords in words. */
final class InputChangeTable {
    static final Cell NO_NUMBER = new Cell("none", null, true, "", "", Cell.Tone.PLAIN, false);

    private static final Pattern NUMBER = Pattern.compile("(-?[0-9]{1,18}\\.[0-9]{1,18})( estimated)?");
    private static final int FEWEST_DECIMALS = 3;

    private InputChangeTable() {}

    static Listing<ChangeReport.Change> of(Visit visit, String title, ChangeReport report) {
        String cut = report.total() > report.listed().size()
                ? ": the first " + report.listed().size() + " of "
                        + Cell.of(report.total()).text()
                : "";
        return Listing.of("inputs", title + cut, report.listed())
                .column("Table", ChangeReport.Change::table)
                .column("Subject", InputChangeTable::subject)
                .column(
                        "From",
                        change -> change.start() == null
                                ? null
                                : visit.at(change.start().toInstant()))
                .column("Before", change -> value(change, change.before()))
                .column("After", change -> value(change, change.after()))
                .orElse("No input that you may see differs.");
    }

    /** With every digit that counts, since a change may be in the last. */
    static Cell number(BigDecimal number) {
        return Cell.fixed(
                number, Math.max(FEWEST_DECIMALS, number.stripTrailingZeros().scale()));
    }

    private static Cell subject(ChangeReport.Change change) {
        OffsetDateTime start = change.start();
        if (start == null) {
            return Cell.of(change.subject())
                    .saying(
                            change.table() == Table.MARKET
                                    ? Words.of(change.subject())
                                    : KeywordsInText.reworded(change.subject()));
        }
        Cell subject = Cell.of(change.subject());
        return change.table() == Table.METER
                ? subject.to(ReadingPages.history(change.subject(), start.toLocalDate()))
                : Cell.of(change.subject() + " " + change.item())
                        .saying(change.subject())
                        .noting(KeywordsInText.reworded(change.item()));
    }

    private static Cell value(ChangeReport.Change change, @Nullable String text) {
        if (text == null) {
            return change.start() == null ? NO_NUMBER.asText() : NO_NUMBER;
        }
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return number(new BigDecimal(number.group(1))).estimatedIf(number.group(2) != null);
        }
        // The subject has already named the setting.
        return Cell.of(text)
                .saying(KeywordsInText.reworded(
                        change.table() == Table.MARKET ? text.replaceFirst("^setting \\w+, (value )?", "") : text));
    }
}
