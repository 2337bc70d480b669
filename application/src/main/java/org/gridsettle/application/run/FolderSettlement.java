package org.gridsettle.application.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gridsettle.application.market.SettingRows;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.trading.ResultsReader;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.invoice.Billing;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.trading.DayResults;

/** Settles a month straight from a market's tables, with no store and no login. */
public final class FolderSettlement {
    /** A month that has balanced. The invoices bear the calendar's dates and repeatable numbers. */
    public record Settled(Market market, Outcome outcome, List<Invoice> invoices, List<String> warnings) {}

    private final int threads;

    public FolderSettlement(int threads) {
        this.threads = threads;
    }

    /** The receiver gets each day's lines in order, and must keep them provisional until this returns. */
    public Settled settle(
            MarketSource source, YearMonth month, Inquiry inquiry, BiConsumer<LocalDate, List<Line>> receiver) {
        Faults faults = new Faults();
        Stream.of(Table.PARTIES, Table.RESOURCES)
                .filter(table -> !source.tables().contains(table))
                .forEach(table ->
                        faults.add(Fault.inFile(table.fileName(), "a market needs this file, and it is absent")));
        faults.refuseIfAny();

        Market market = StandingData.read(source, faults).market(faults);
        Map<LocalDate, DayResults> days = new ResultsReader(Limits.COMMAND, threads)
                .read(source, market, date -> YearMonth.from(date).equals(month), faults);
        faults.refuseIfAny();

        Outcome outcome = new Engine(threads)
                .settle(market, month, date -> days.getOrDefault(date, DayResults.NONE), inquiry, receiver);

        List<String> warnings = new ArrayList<>(source.warnings());
        if (days.isEmpty()) {
            warnings.add("no file has a row for " + month);
        }
        if (market.settings().clearingAccount() == null) {
            warnings.add(
                    "market.csv: invoices give no wire details without " + String.join(", ", SettingRows.BANK_DETAILS));
        }
        return new Settled(
                market,
                outcome,
                Billing.first(market, month).invoices(outcome, Numbering.repeatable(market, month)),
                warnings);
    }
}
