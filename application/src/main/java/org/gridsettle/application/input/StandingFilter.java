package org.gridsettle.application.input;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiPredicate;
import org.gridsettle.application.market.SettingRows;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;

/** Narrows standing data, row by row. */
public final class StandingFilter {
    private StandingFilter() {}

    /** What the lines of some days can rest on. The month's last day brings in all that the monthly lines read. */
    public static List<StandingEntry> bearingOn(Days days, List<StandingEntry> entries) {
        return only(entries, (table, row) -> switch (table) {
            case MARKET ->
                SettingRows.RATE_SETTINGS.contains(row.get(Column.SETTING)) && isDatedWithin(row, days.reach());
            case PARTIES -> days.endMonth() && isDatedWithin(row, days.reach());
            case RESOURCES, SHARES, TRANSMISSION -> isDatedWithin(row, days.reach());
            case GMC_BUDGET ->
                days.endMonth()
                        && row.get(Column.YEAR)
                                .equals(Integer.toString(days.last().getYear()));
            case GMC_SERVICES ->
                days.endMonth()
                        && isDatedWithin(row, days)
                        && row.from().getYear() == days.last().getYear();
            case ADJUSTMENTS ->
                days.include(Keyword.parse(Adjustment.Kind.class, row.get(Column.KIND))
                        .shownOn(LocalDate.parse(row.get(Column.TRADE_DATE))));
            default -> false;
        });
    }

    /** A party's own rows, with the settings and the ISO's budget, which are public. */
    public static List<StandingEntry> seenBy(PartyId party, List<StandingEntry> entries) {
        return only(entries, (table, row) -> switch (table) {
            case MARKET, HOLIDAYS, GMC_BUDGET, GMC_SERVICES -> true;
            case TRANSMISSION -> row.get(Column.PTO).equals(party.value());
            default -> row.get(Column.PARTY).equals(party.value());
        });
    }

    /** Whether a row's {@code from} and {@code to}, where it has them, take in any of the days. */
    public static boolean isDatedWithin(StandingRow row, Days days) {
        return !row.from().isAfter(days.last()) && !row.to().isBefore(days.first());
    }

    private static List<StandingEntry> only(List<StandingEntry> entries, BiPredicate<Table, StandingRow> wanted) {
        return entries.stream()
                .map(entry -> new StandingEntry(
                        entry.version(),
                        entry.table(),
                        entry.key(),
                        entry.rows().stream()
                                .filter(row -> wanted.test(entry.table(), row))
                                .toList()))
                .filter(entry -> !entry.rows().isEmpty())
                .toList();
    }
}
