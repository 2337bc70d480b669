package org.gridsettle.application.rate;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.ledger.LegFilter;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.interest.Quarter;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.WriteOffs;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.IsoCosts;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.report.Sheet;

/** A quarter's income statement, balance sheet and statement of operating reserves (Schedule 1, Part D). None names a party. */
public record FinancialReports(RateRecords records, LedgerStore ledger, Arrangements arrangements) implements Matter {

    private static final String BALANCES = "balances";

    private static final List<BudgetEntry.Item> INCOME =
            List.of(BudgetEntry.Item.INTEREST_EARNINGS, BudgetEntry.Item.OTHER_REVENUES);
    private static final List<BudgetEntry.Item> OUTGOINGS = List.of(
            BudgetEntry.Item.OM_EXPENSES,
            BudgetEntry.Item.TAXES,
            BudgetEntry.Item.PENALTIES,
            BudgetEntry.Item.DEBT_SERVICE);

    /** What the ledger holds of the ISO's own, or only as a memorandum. All its other accounts are assets or liabilities. */
    private static final Set<AccountKind> NOT_OWED = Set.of(
            AccountKind.OPERATING,
            AccountKind.RESERVE,
            AccountKind.OPERATING_RESERVES,
            AccountKind.REVENUE_OFFSET,
            AccountKind.PLEDGE,
            AccountKind.PLEDGES_HELD);

    private enum Side {
        ASSET,
        LIABILITY
    }

    private record Balance(Side side, String description, Money amount) {}

    @Override
    public Form form(Move move) {
        return move == Move.OPEN ? Form.of("quarter", "") : NO_TERMS;
    }

    @Override
    public Set<String> tables(Move move) {
        return move == Move.OPEN ? Set.of(GmcSheets.COSTS, BALANCES) : Set.of();
    }

    @Override
    public Opening open(Request request) {
        String name = request.terms()
                .text("quarter", text -> text.matches("(19[89]|2[01][0-9])[0-9]-Q[1-4]"), "a quarter such as 2004-Q1");
        LocalDate first = LocalDate.of(Integer.parseInt(name.substring(0, 4)), 1, 1)
                .with(IsoFields.QUARTER_OF_YEAR, name.charAt(name.length() - 1) - '0');
        LocalDate last = Quarter.of(first).next().start().minusDays(1);
        List<IsoCosts.Cost> costs = GmcSheets.costsIn(request);
        List<Balance> imported = request.rows(
                BALANCES,
                Form.of("account description side amount", ""),
                row -> new Balance(
                        row.choice("side", EnumSet.allOf(Side.class)),
                        GmcSheets.account(row) + " " + row.text("description"),
                        row.money("amount")));
        Disallowed.unless(records.inputs().today().isAfter(last), name + " has not ended yet.");
        return new Opening(
                name,
                null,
                List.of(
                        income(first, last, costs),
                        balanceSheet(last, imported),
                        reserves(first, last),
                        GmcSheets.of(costs)));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        return List.of();
    }

    /** From each quarter's newest report. */
    List<IsoCosts.Cost> costsOf(int year) {
        Map<String, Proceeding> newest = records.inForce(Procedure.FINANCIAL_REPORT).stream()
                .collect(Collectors.toMap(Proceeding::subject, report -> report, (earlier, later) -> later));
        return IntStream.rangeClosed(1, 4)
                .mapToObj(quarter -> year + "-Q" + quarter)
                .map(name -> Optional.ofNullable(newest.get(name))
                        .orElseThrow(() -> new Disallowed("The actual costs of " + name
                                + " are not known: its financial report is not in force.")))
                .flatMap(report -> GmcSheets.costsOf(records.proceedings().rows(report, GmcSheets.COSTS)).stream())
                .toList();
    }

    /** The GMC counts when it is invoiced. */
    private Sheet income(LocalDate first, LocalDate last, List<IsoCosts.Cost> costs) {
        Function<EntryKind, Money> gmc = kind -> Money.sum(
                legs(new LegFilter(first, last, null, null, kind, null))
                        .filter(leg -> leg.account().rank() == Purpose.GMC)
                        .toList(),
                leg -> leg.debit().negate());
        Function<BudgetEntry.Item, Money> actual = item ->
                Money.sum(costs.stream().filter(cost -> cost.item() == item).toList(), IsoCosts.Cost::total);
        Map<String, Money> lines = new LinkedHashMap<>();
        lines.put("gmc_invoiced", gmc.apply(EntryKind.INVOICE));
        // Of all that touches the GMC's accounts, only a write-off and its recoveries can be reversed.
        lines.put("gmc_written_off", Money.sum(WriteOffs.KINDS, gmc).plus(gmc.apply(EntryKind.REVERSAL)));
        INCOME.forEach(item -> lines.put(Keyword.of(item), actual.apply(item)));
        OUTGOINGS.forEach(item -> lines.put(Keyword.of(item), actual.apply(item).negate()));
        Sheet.Draft sheet = Sheet.named("income", "Income statement ($)", "item amount");
        lines.forEach(sheet::row);
        return sheet.row("net_income", Money.sum(lines.values())).done();
    }

    private Sheet balanceSheet(LocalDate day, List<Balance> imported) {
        Map<AccountKind, Money> debits = new EnumMap<>(AccountKind.class);
        ledger.balancesOn(day).forEach((account, debit) -> {
            boolean isIsosOwn = account.party() == null
                    && account.purpose() != null
                    && NOT_OWED.contains(account.purpose().fund().kind());
            if (!NOT_OWED.contains(account.kind()) && !isIsosOwn) {
                debits.merge(account.kind(), debit, Money::plus);
            }
        });
        List<Balance> all = new ArrayList<>();
        debits.forEach((kind, debit) ->
                all.add(new Balance(debit.signum() < 0 ? Side.LIABILITY : Side.ASSET, kind.title(), debit.abs())));
        all.addAll(imported);
        Sheet.Draft sheet = Sheet.named("balance_sheet", "Balance sheet at " + day + " ($)", "side description amount");
        Map<Side, Money> totals = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            List<Balance> ofSide =
                    all.stream().filter(balance -> balance.side() == side).toList();
            ofSide.forEach(balance -> sheet.row(side, balance.description(), balance.amount()));
            totals.put(side, Money.sum(ofSide, Balance::amount));
            sheet.row("total", side == Side.ASSET ? "Total assets" : "Total liabilities", totals.get(side));
        }
        return sheet.row(
                        "total",
                        "Net assets",
                        requireNonNull(totals.get(Side.ASSET)).minus(requireNonNull(totals.get(Side.LIABILITY))))
                .done();
    }

    private Sheet reserves(LocalDate first, LocalDate last) {
        Map<Account, Money> opening = ledger.balancesOn(first.minusDays(1));
        Sheet.Draft sheet = Sheet.named(
                "reserves", "Statement of operating reserves ($)", "description opening added withdrawn closing level");
        for (AccountKind kind :
                List.of(AccountKind.OPERATING_RESERVES, AccountKind.REVENUE_OFFSET, AccountKind.RESERVE)) {
            List<Money> credits = legs(new LegFilter(first, last, null, kind, null, null))
                    .map(leg -> leg.debit().negate())
                    .toList();
            Money start = opening.getOrDefault(kind.account(), Money.ZERO).negate();
            sheet.row(
                    kind.title(),
                    start,
                    Money.sum(credits, credit -> credit.max(Money.ZERO)),
                    Money.sum(credits, credit -> credit.negate().max(Money.ZERO)),
                    start.plus(Money.sum(credits)),
                    arrangements.level(kind).orElse(null));
        }
        return sheet.done();
    }

    private Stream<Leg> legs(LegFilter filter) {
        return Page.all(paging -> ledger.legs(filter, paging));
    }
}
