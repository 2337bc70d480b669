package org.gridsettle.application.claim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.gridsettle.application.input.Incoming;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Intake;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.input.Submission;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.table.Aliases;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.RowsInMemory;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.trading.ResultsReader;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.claim.EligibleHour;
import org.gridsettle.domain.claim.UnitHour;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.MustOffer;

/** The ISO's own record of must-offer hours, and the way by which a claim changes it. */
public record MustOfferRecord(Inputs inputs, Intake intake, ResultsReader reader) {

    /** The terms of those of some hours that it has recorded. */
    Map<UnitHour, MustOffer.Terms> termsOf(Set<UnitHour> hours) {
        Snapshot newest = inputs.newest();
        Map<UnitHour, MustOffer.Terms> terms = new HashMap<>();
        hours.stream().collect(Collectors.groupingBy(UnitHour::date)).forEach((date, ofDay) -> {
            TradingDay day = newest.market().settings().time().day(date);
            DayResults results = newest.results().apply(date);
            ofDay.forEach(hour -> hour.recordedIn(results, day).stream()
                    .findFirst()
                    .ifPresent(first -> terms.put(hour, first.terms())));
        });
        return terms;
    }

    /** Holds eligible hours to the checks of {@code must_offer.csv}. */
    Map<LocalDate, DayResults> read(List<EligibleHour> eligible, Market market, Faults faults) {
        Map<LocalDate, TradingDay> days = new HashMap<>();
        List<Cells> rows = new ArrayList<>();
        for (EligibleHour each : eligible) {
            UnitHour hour = each.unitHour();
            Sheet.Row row = ClaimSheets.ELIGIBLE.rowOf(each);
            Map<Column, String> cells = new EnumMap<>(Column.class);
            Table.MUST_OFFER.columns().stream()
                    .filter(column -> row.values().containsKey(column.header()))
                    .forEach(column -> cells.put(column, row.text(column.header())));
            cells.put(
                    Column.INTERVAL_START,
                    hour.in(days.computeIfAbsent(hour.date(), market.settings().time()::day))
                            .start()
                            .toString());
            rows.add(new StandingRow(new Origin(ClaimSheets.ELIGIBLE.name(), rows.size() + 1), cells));
        }
        return reader.read(new RowsInMemory(Table.MUST_OFFER, rows), market, Aliases.NONE, date -> true, faults);
    }

    /** Each eligible hour takes the place of all that the ISO has for that unit and hour, so none is paid twice. */
    void replace(Proceeding claim, List<EligibleHour> eligible) {
        Map<LocalDate, List<UnitHour>> hours =
                eligible.stream().map(EligibleHour::unitHour).collect(Collectors.groupingBy(UnitHour::date));
        take(claim, InputVersion.Mode.WITHDRAWAL, (market, faults) -> {
            Map<LocalDate, DayResults> recorded = new TreeMap<>();
            hours.forEach((date, ofDay) -> {
                TradingDay day = market.settings().time().day(date);
                DayResults stored = inputs.results().at(inputs.versions().latest(), day);
                recorded.put(
                        date,
                        new DayResults(
                                Map.of(),
                                List.of(),
                                ofDay.stream()
                                        .flatMap(hour -> hour.recordedIn(stored, day).stream())
                                        .toList()));
            });
            return recorded;
        });
        take(claim, InputVersion.Mode.PROCEEDING, (market, faults) -> read(eligible, market, faults));
    }

    private void take(
            Proceeding claim, InputVersion.Mode mode, BiFunction<Market, Faults, Map<LocalDate, DayResults>> results) {
        intake.take(Submission.withoutFiles(mode, claim.author(), claim.toString(), false), new Incoming() {
            @Override
            public Map<LocalDate, DayResults> results(Market market, Faults faults) {
                return results.apply(market, faults);
            }
        });
    }
}
