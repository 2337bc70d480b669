package org.gridsettle.application.rate;

import java.time.YearMonth;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.ratemaking.access.Refund;
import org.gridsettle.domain.ratemaking.access.RefundOrder;
import org.gridsettle.domain.ratemaking.access.Voltage;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Sheet;

/** The proceeding that makes a {@link Refund}, on FERC's order (Schedule 3, 8). */
public record Refunds(RateRecords records, RefundInvoices invoices) implements Matter {
    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.REFUND, move);
    }

    @Override
    public Set<String> tables(Move move) {
        return move == Move.OPEN ? Set.of(AccessSheets.PAYEES.name()) : Set.of();
    }

    @Override
    public Opening open(Request request) {
        RefundOrder order = orderOf(records.pto(request.terms()), request.terms());
        Market outline = records.inputs().outline();
        order.requireAllowed(outline.settings());
        Refund refund;
        if (order.isBeforeTransition(outline.settings())) {
            refund = Refund.asOrdered(order.pto(), payeesGiven(request, outline));
        } else {
            Disallowed.unless(
                    request.tables().isEmpty(),
                    "After the transition date, the amounts follow from the accepted requirement, so give no payees.");
            refund = Refund.asRecalculated(order, AccessTrueUps.recalculation(records));
        }
        return new Opening(order.from() + " to " + order.through(), order.pto(), AccessSheets.write(refund));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        RefundOrder order = orderOf(proceeding.owner(), proceeding.terms());
        if (order.isBeforeTransition(records.inputs().outline().settings())) {
            String docket = proceeding.terms().text("docket").toUpperCase(Locale.ROOT);
            order.months()
                    .forEach(month -> Disallowed.unless(
                            records.proceedings()
                                    .takeOnce(
                                            "refund " + month + " under " + List.of(docket, order.pto()),
                                            proceeding.id()),
                            Obstacle.ALREADY_RECORDED,
                            month + " has already been refunded under that docket."));
        } else {
            requireCurrent(proceeding, records.proceedings());
        }
        Refund refund = AccessSheets.readRefund(order.pto(), records.sheetsOf(proceeding));
        return refund.payments().isEmpty() ? List.of() : List.of(invoices.issue(proceeding, order, refund));
    }

    /** What a PTO's refunds have put into one of its balancing accounts, by the month of their enactment. */
    static Map<YearMonth, Money> throughBalancingAccount(RateRecords records, PartyId pto, Voltage voltage) {
        Map<YearMonth, Money> refunds = new HashMap<>();
        for (Proceeding refund : records.inForce(Procedure.REFUND)) {
            if (refund.owner().equals(pto)
                    && orderOf(pto, refund.terms()).method() == Refund.Method.BALANCING_ACCOUNT) {
                AccessSheets.readRefund(pto, records.sheetsOf(refund)).amounts().stream()
                        .filter(part -> part.voltage() == voltage)
                        .forEach(part ->
                                refunds.merge(YearMonth.from(refund.last().on()), part.amount(), Money::plus));
            }
        }
        return refunds;
    }

    private static RefundOrder orderOf(PartyId pto, Terms terms) {
        YearMonth from = terms.month("from");
        YearMonth through = terms.month("through");
        terms.text("through", unused -> !through.isBefore(from), "a month that is not before from");
        return new RefundOrder(
                pto,
                from,
                through,
                terms.choice("method", EnumSet.allOf(Refund.Method.class)),
                terms.moneyOr("interest", Money.ZERO));
    }

    private static SortedMap<PartyId, Money> payeesGiven(Request request, Market market) {
        SortedMap<PartyId, Money> payees = new TreeMap<>();
        request.rows(
                AccessSheets.PAYEES.name(),
                new Form(List.of(AccessSheets.PARTY, AccessSheets.AMOUNT), List.of()),
                row -> {
                    row.text(
                            AccessSheets.PARTY,
                            unused -> market.hasParty(row.party()) && !payees.containsKey(row.party()),
                            "a party of parties.csv, once");
                    payees.put(row.party(), row.amount());
                    return row;
                });
        return payees;
    }
}
