package org.gridsettle.application.rate;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.ledger.LegFilter;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.interest.Quarter;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.IsoCosts;
import org.gridsettle.domain.ratemaking.gmc.BalanceSheet;
import org.gridsettle.domain.ratemaking.gmc.IncomeStatement;
import org.gridsettle.domain.ratemaking.gmc.ReserveMovement;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Sheet;

/** The proceeding that posts a quarter's income statement, balance sheet and statement of operating reserves (Schedule 1, Part D). */
public record FinancialReports(RateRecords records, LedgerStore ledger, Arrangements arrangements) implements Matter {

    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.FINANCIAL_REPORT, move);
    }

    @Override
    public Set<String> tables(Move move) {
        return move == Move.OPEN ? Set.of(GmcSheets.COSTS.name(), FinancialSheets.BALANCES) : Set.of();
    }

    @Override
    public Opening open(Request request) {
        String name = request.terms()
                .text("quarter", text -> text.matches("(19[89]|2[01][0-9])[0-9]-Q[1-4]"), "a quarter such as 2004-Q1");
        LocalDate first = LocalDate.of(Integer.parseInt(name.substring(0, 4)), 1, 1)
                .with(IsoFields.QUARTER_OF_YEAR, name.charAt(name.length() - 1) - '0');
        LocalDate last = Quarter.of(first).next().start().minusDays(1);
        List<IsoCosts.Cost> costs = GmcSheets.costsGiven(request);
        List<BalanceSheet.Item> imported = FinancialSheets.balancesGiven(request);
        Disallowed.unless(records.inputs().today().isAfter(last), Obstacle.TOO_EARLY, name + " has not ended yet.");
        return new Opening(
                name,
                null,
                List.of(
                        FinancialSheets.write(IncomeStatement.of(kind -> creditedToGmc(kind, first, last), costs)),
                        FinancialSheets.write(BalanceSheet.of(last, ledger.balancesOn(last), imported)),
                        FinancialSheets.RESERVES.write(reserves(first, last)),
                        GmcSheets.write(costs)));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        return List.of();
    }

    /** From the quarter's newest report. */
    List<IsoCosts.Cost> costsOf(int year, int quarter) {
        String name = year + "-Q" + quarter;
        return records.inForce(Procedure.FINANCIAL_REPORT).stream()
                .filter(report -> report.subject().equals(name))
                .reduce((earlier, later) -> later)
                .map(report -> GmcSheets.readCosts(records.sheetsOf(report)))
                .orElseThrow(() -> new Disallowed(
                        Obstacle.EARLIER_STEP_NEEDED,
                        "The actual costs of " + name + " are not known: its financial report is not in force."));
    }

    private Money creditedToGmc(EntryKind kind, LocalDate first, LocalDate last) {
        return Money.sum(
                legs(new LegFilter(first, last, null, null, kind, null))
                        .filter(leg -> leg.account().rank() == Purpose.GMC)
                        .toList(),
                leg -> leg.debit().negate());
    }

    private List<ReserveMovement> reserves(LocalDate first, LocalDate last) {
        Map<Account, Money> opening = ledger.balancesOn(first.minusDays(1));
        return ReserveMovement.ACCOUNTS.stream()
                .map(kind -> ReserveMovement.of(
                        kind,
                        opening.getOrDefault(kind.account(), Money.ZERO),
                        legs(new LegFilter(first, last, null, kind, null, null))
                                .map(Leg::debit)
                                .toList(),
                        arrangements.level(kind).orElse(null)))
                .toList();
    }

    private Stream<Leg> legs(LegFilter filter) {
        return Page.all(paging -> ledger.legs(filter, paging));
    }
}
