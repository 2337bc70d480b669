package org.gridsettle.application.input;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiPredicate;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** Narrows standing data, row by row. */
public final class StandingFilter {
    private StandingFilter() {}

    /** What an edition's lines of some days rest on, by what its calculators declare. The month's last day brings in all that the monthly lines read. */
    public static List<StandingEntry> bearingOn(Edition edition, Days days, List<StandingEntry> entries) {
        List<StandingInput<?>> daily = edition.standingOfDays();
        List<StandingInput<?>> monthly = days.endMonth() ? edition.standingOfMonth() : List.of();
        return only(
                entries, (table, row) -> isRead(table, row, daily, days) || isRead(table, row, monthly, days.reach()));
    }

    /**
     * The same, under the tariff that the entries put in force.
     *
     * @deprecated name the edition
     */
    @Deprecated
    public static List<StandingEntry> bearingOn(Days days, List<StandingEntry> entries) {
        Market settings = StandingEntry.market(
                entries.stream().filter(entry -> entry.table() == Table.MARKET).toList());
        return bearingOn(Tariffs.newestEdition(settings, days.month()), days, entries);
    }

    private static boolean isRead(Table table, StandingRow row, List<StandingInput<?>> inputs, Days days) {
        String item = row.get(table == Table.MARKET ? Column.SETTING : Column.KIND);
        String file = Keyword.of(table);
        return inputs.stream()
                        .anyMatch(input ->
                                input.table().equals(file) && input.item().equals(item))
                && holdsDuring(table, row, days);
    }

    /** Each table dates its rows in its own way. */
    private static boolean holdsDuring(Table table, StandingRow row, Days days) {
        int year = days.last().getYear();
        return switch (table) {
            case GMC_BUDGET -> row.get(Column.YEAR).equals(Integer.toString(year));
            case GMC_SERVICES -> isDatedWithin(row, days) && row.from().getYear() == year;
            case ADJUSTMENTS -> days.include(LocalDate.parse(row.get(Column.TRADE_DATE)));
            default -> isDatedWithin(row, days);
        };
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
