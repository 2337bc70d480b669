package org.gridsettle.application.rate;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.ratemaking.access.AccessDifference;
import org.gridsettle.domain.ratemaking.access.AccessTrueUp;
import org.gridsettle.domain.ratemaking.access.BalancingAccount;
import org.gridsettle.domain.ratemaking.access.CarriedDifference;
import org.gridsettle.domain.ratemaking.access.Refund;
import org.gridsettle.domain.ratemaking.access.TrbaRevision;
import org.gridsettle.domain.ratemaking.access.Voltage;
import org.gridsettle.domain.report.Sheet;

/** How access true-ups, balancing account revisions and refunds are stored and shown. */
final class AccessSheets {
    static final String PTO = "pto";
    static final String PARTY = "party";
    static final String AMOUNT = "amount";
    static final String DIFFERENCE = "difference";
    private static final String VOLTAGE = "voltage";
    private static final String MONTH = "month";
    private static final String BILLED = "billed";
    private static final String RECALCULATED = "recalculated";
    private static final String LEFT_TO_RERUN = "left_to_rerun";
    private static final String SETTLED_BEFORE = "settled_before";
    private static final String OWN_CHARGES = "own_charges";
    private static final String YEARLY_AMOUNT = "yearly_amount";
    private static final String FROM = "from";
    private static final String UNTIL = "until";
    private static final String YEAR = "year";
    private static final String OPENING = "opening";
    private static final String BALANCE = "balance";
    private static final String RETURNED_BY_DECEMBER = "returned_by_december";
    private static final String FORECAST = "forecast";

    private static final SheetLayout<AccessDifference> DIFFERENCES = SheetLayout.<AccessDifference>named(
                    "months", "What each PTO received, and would have ($)")
            .column(PTO, AccessDifference::pto)
            .column(MONTH, AccessDifference::month)
            .column(VOLTAGE, AccessDifference::voltage)
            .column(BILLED, AccessDifference::billed)
            .column(RECALCULATED, AccessDifference::recalculated)
            .column(LEFT_TO_RERUN, AccessDifference::leftToRerun)
            .column(SETTLED_BEFORE, AccessDifference::settledBefore)
            .column(DIFFERENCE, AccessDifference::open)
            .column(OWN_CHARGES, AccessDifference::ownCharges);

    private static final SheetLayout<CarriedDifference> CARRIED = SheetLayout.<CarriedDifference>named(
                    "carried", "Carried into the rates ($)")
            .column(PTO, CarriedDifference::pto)
            .column(VOLTAGE, CarriedDifference::voltage)
            .column(DIFFERENCE, CarriedDifference::difference)
            .column(YEARLY_AMOUNT, CarriedDifference::yearlyAmount)
            .column(FROM, CarriedDifference::from)
            .column(UNTIL, CarriedDifference::until);

    static final SheetLayout<TrbaRevision> REVISIONS = SheetLayout.<TrbaRevision>named(
                    "revision", "The adjustment from 1 January ($)")
            .column(PTO, TrbaRevision::pto)
            .column(YEAR, TrbaRevision::year)
            .column(VOLTAGE, TrbaRevision::voltage)
            .column(OPENING, TrbaRevision::opening)
            .column(BALANCE, TrbaRevision::balance)
            .column(RETURNED_BY_DECEMBER, TrbaRevision::returnedByDecember)
            .column(FORECAST, TrbaRevision::forecast)
            .column("adjustment", TrbaRevision::adjustment);

    private static final SheetLayout<Refund.Amount> REFUND = SheetLayout.<Refund.Amount>named(
                    "refund", "The refund, with any interest ($)")
            .column(PTO, Refund.Amount::pto)
            .column(VOLTAGE, Refund.Amount::voltage)
            .column(AMOUNT, Refund.Amount::amount);

    static final SheetLayout<Refund.Payment> PAYEES = SheetLayout.<Refund.Payment>named("payees", "Who is paid ($)")
            .column(PARTY, Refund.Payment::payee)
            .column(VOLTAGE, Refund.Payment::voltage)
            .column(AMOUNT, Refund.Payment::amount);

    private AccessSheets() {}

    static List<Sheet> write(AccessTrueUp trueUp) {
        return List.of(CARRIED.write(trueUp.carried()), DIFFERENCES.write(trueUp.differences()));
    }

    static AccessTrueUp readTrueUp(List<Sheet> sheets) {
        return new AccessTrueUp(readDifferences(sheets), readCarried(sheets));
    }

    static List<Sheet> write(Refund refund) {
        List<Sheet> sheets = new ArrayList<>(List.of(REFUND.write(refund.amounts()), PAYEES.write(refund.payments())));
        if (!refund.differences().isEmpty()) {
            sheets.add(DIFFERENCES.write(refund.differences()));
        }
        return sheets;
    }

    static Refund readRefund(PartyId pto, List<Sheet> sheets) {
        return new Refund(
                pto,
                REFUND.rowsIn(sheets)
                        .map(row -> new Refund.Amount(pto(row), voltage(row), row.money(AMOUNT)))
                        .toList(),
                PAYEES.rowsIn(sheets)
                        .map(row -> new Refund.Payment(new PartyId(row.text(PARTY)), voltage(row), row.money(AMOUNT)))
                        .toList(),
                readDifferences(sheets));
    }

    static List<AccessDifference> readDifferences(List<Sheet> sheets) {
        return DIFFERENCES
                .rowsIn(sheets)
                .map(row -> new AccessDifference(
                        pto(row),
                        YearMonth.parse(row.text(MONTH)),
                        voltage(row),
                        row.money(BILLED),
                        row.money(RECALCULATED),
                        row.money(LEFT_TO_RERUN),
                        row.money(SETTLED_BEFORE),
                        row.money(OWN_CHARGES)))
                .toList();
    }

    static List<CarriedDifference> readCarried(List<Sheet> sheets) {
        return CARRIED.rowsIn(sheets)
                .map(row -> new CarriedDifference(
                        pto(row),
                        voltage(row),
                        row.money(DIFFERENCE),
                        row.money(YEARLY_AMOUNT),
                        row.date(FROM),
                        row.date(UNTIL)))
                .toList();
    }

    static List<TrbaRevision> readRevisions(List<Sheet> sheets) {
        return REVISIONS
                .rowsIn(sheets)
                .map(row -> new TrbaRevision(
                        pto(row),
                        row.number(YEAR).intValueExact(),
                        voltage(row),
                        row.money(OPENING),
                        row.money(BALANCE),
                        row.money(RETURNED_BY_DECEMBER),
                        row.money(FORECAST)))
                .toList();
    }

    /** An account's statement, which is shown and never stored. */
    static Sheet write(BalancingAccount account, List<BalancingAccount.Movement> movements) {
        Sheet.Draft sheet = Sheet.named(
                        Keyword.of(account.voltage()) + "_voltage",
                        (account.voltage() == Voltage.HIGH ? "High" : "Low") + " voltage ($)",
                        String.join(" ", MONTH, "credits", "refunds", "returned_in_rates", BALANCE))
                .row(OPENING, null, null, null, account.opening());
        movements.forEach(each ->
                sheet.row(each.month(), each.credits(), each.refunds(), each.returnedInRates(), each.balance()));
        return sheet.done();
    }

    private static PartyId pto(Sheet.Row row) {
        return new PartyId(row.text(PTO));
    }

    private static Voltage voltage(Sheet.Row row) {
        return row.keyword(VOLTAGE, Voltage.class);
    }
}
