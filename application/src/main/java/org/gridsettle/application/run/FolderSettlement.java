package org.gridsettle.application.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.gridsettle.application.market.SettingRows;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.estimate.UnitCheck;
import org.gridsettle.domain.invoice.Billing;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.domain.run.Futures;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.run.Plan;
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
        return settle(source, month, inquiry, (date, lines, outcome) -> receiver.accept(date, lines));
    }

    /** The same, for a receiver that can prepare several days at once. */
    public Settled settle(MarketSource source, YearMonth month, Inquiry inquiry, Engine.Receiver receiver) {
        LocalDate first = month.atDay(1);
        LocalDate last = month.atEndOfMonth();
        // The week before serves only to tell whether the month's units are likely.
        WholeMarket whole = WholeMarket.read(
                source, date -> !date.isAfter(last) && !date.isBefore(first.minusDays(UnitCheck.DAYS_BEFORE)), threads);
        Market market = whole.market();

        // It needs nothing of the settlement, so it goes on beside it.
        Future<List<String>> unitWarnings = Futures.start(() -> UnitCheck.of(market, whole::on, first, last));
        Outcome outcome = new Engine(threads)
                .settle(
                        market,
                        Plan.afresh(month),
                        date -> date.isBefore(first) ? DayResults.NONE : whole.on(date),
                        inquiry,
                        receiver);

        List<String> warnings = new ArrayList<>(source.warnings());
        warnings.addAll(Futures.join(unitWarnings));
        if (whole.days().keySet().stream().allMatch(first::isAfter)) {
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
