package org.gridsettle.application.rate;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.input.Incoming;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Intake;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.input.Submission;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingStore;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.gmc.GmcRevision;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.domain.report.Sheet;

/** What every rate process reads, and the way by which it changes the standing data. */
public record RateRecords(Inputs inputs, Intake intake, Billed billed, ProceedingStore proceedings) {

    Market market() {
        return inputs.newest().market();
    }

    FilingHistory filings() {
        return new FilingHistory(market().filings());
    }

    List<Proceeding> inForce(Procedure... procedures) {
        return proceedings.inForce(Set.of(procedures));
    }

    List<Sheet> sheetsOf(Proceeding proceeding) {
        return proceedings.sheets(proceeding.id());
    }

    /** The sheets of all the proceedings of some kinds that are in force, in the order of their enactment. */
    List<Sheet> enactedSheets(Procedure... procedures) {
        return inForce(procedures).stream()
                .flatMap(proceeding -> sheetsOf(proceeding).stream())
                .toList();
    }

    PartyId pto(Terms terms) {
        if (filings().of(terms.party()).isEmpty()) {
            throw Declined.notFound("Participating TO " + terms.party() + " with a filing");
        }
        return terms.party();
    }

    void enter(Proceeding proceeding, GmcRevision revision) {
        take(
                proceeding,
                stored -> Map.of(
                        Table.GMC_BUDGET,
                        revision.budget().stream()
                                .map(entry -> row(
                                        proceeding,
                                        Table.GMC_BUDGET,
                                        entry.year(),
                                        Keyword.of(entry.item()),
                                        entry.amount().toPlainString()))
                                .toList(),
                        Table.GMC_SERVICES,
                        revision.forecasts().stream()
                                .map(forecast -> row(
                                        proceeding,
                                        Table.GMC_SERVICES,
                                        forecast.from(),
                                        Keyword.of(forecast.service()),
                                        forecast.mwh().toPlainString(),
                                        forecast.costs() == null
                                                ? ""
                                                : forecast.costs().share().toPlainString(),
                                        forecast.costs() == null
                                                ? ""
                                                : forecast.costs().carryover()))
                                .toList()));
    }

    /** It holds the inputs still, so that no import comes between reading the rows and changing them. */
    void amendFilings(Proceeding proceeding, UnaryOperator<FilingHistory> change) {
        take(proceeding, stored -> {
            FilingHistory before =
                    new FilingHistory(StandingEntry.market(stored).filings());
            return Map.of(
                    Table.TRANSMISSION,
                    change.apply(before).notIn(before).stream()
                            .map(filing -> row(
                                    proceeding,
                                    Table.TRANSMISSION,
                                    filing.pto(),
                                    filing.from(),
                                    filing.tacArea(),
                                    filing.original() ? "yes" : "no",
                                    filing.existingHvTrr(),
                                    filing.grossLoadMwh().toPlainString(),
                                    filing.newHvTrr(),
                                    filing.hvTrba(),
                                    filing.standbyRevenue(),
                                    filing.lvTrr(),
                                    filing.lvTrba(),
                                    filing.costShiftCap(),
                                    filing.gmcIncrease()))
                            .toList());
        });
    }

    /** In the name of whoever gave the figures, so that its approver may still publish the runs that use them. */
    private void take(Proceeding proceeding, Function<List<StandingEntry>, Map<Table, List<StandingRow>>> rows) {
        intake.take(
                Submission.withoutFiles(
                        InputVersion.Mode.PROCEEDING, proceeding.author(), proceeding.toString(), false),
                new Incoming() {
                    @Override
                    public StandingData standing(List<StandingEntry> stored, Faults faults) {
                        return new StandingData(rows.apply(stored));
                    }
                });
    }

    /** The cells are in the order of the table's columns. */
    private static StandingRow row(Proceeding proceeding, Table table, Object... cells) {
        Map<Column, String> row = new EnumMap<>(Column.class);
        IntStream.range(0, cells.length).forEach(i -> row.put(table.columns().get(i), cells[i].toString()));
        return new StandingRow(new Origin(proceeding.toString(), 1), row);
    }
}
