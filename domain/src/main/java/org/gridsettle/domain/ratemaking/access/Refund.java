package org.gridsettle.domain.ratemaking.access;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.run.ChargeTotal;

/**
 * A refund that FERC has ordered a PTO to make (Schedule 3, 8).
 *
 * @param amounts what the PTO gives back for each voltage, with any interest
 * @param payments who is credited on an invoice, which is nobody if it goes through the balancing account
 * @param differences the months' differences that it covers, of which service before the transition date has none
 */
public record Refund(PartyId pto, List<Amount> amounts, List<Payment> payments, List<AccessDifference> differences) {
    /** A refund goes through the balancing account unless FERC orders otherwise. */
    public enum Method {
        BALANCING_ACCOUNT,
        INVOICE
    }

    public record Amount(PartyId pto, Voltage voltage, Money amount) {}

    public record Payment(PartyId payee, Voltage voltage, Money amount) {}

    public Refund {
        amounts = List.copyOf(amounts);
        payments = List.copyOf(payments);
        differences = List.copyOf(differences);
    }

    /** For service before the transition date, the order names the payees: the ISO has no rates of its own to recalculate. */
    public static Refund asOrdered(PartyId pto, SortedMap<PartyId, Money> payees) {
        return new Refund(
                pto,
                List.of(new Amount(pto, Voltage.HIGH, Money.sum(payees.values()))),
                paymentsOf(Voltage.HIGH, payees),
                List.of());
    }

    /** For later service, it is what the PTO received beyond its accepted requirement, in the months in which it did. */
    public static Refund asRecalculated(RefundOrder order, AccessRecalculation recalculation) {
        PartyId pto = order.pto();
        List<AccessDifference> excess = order.months().stream()
                .flatMap(month -> recalculation.differencesIn(month).stream())
                .filter(each -> each.pto().equals(pto) && each.open().signum() < 0)
                .toList();
        Disallowed.unless(
                !excess.isEmpty(),
                Obstacle.NOTHING_TO_DO,
                pto
                        + " has nothing to refund for those months. Enact the lower requirement first. A difference that a true-up, a refund or a re-run covers is not paid again.");
        SortedMap<Voltage, Money> principal = new TreeMap<>();
        excess.forEach(each -> principal.merge(each.voltage(), each.open().negate(), Money::plus));
        List<Amount> amounts = order.interest().shareBy(principal).entrySet().stream()
                .map(interest -> new Amount(
                        pto,
                        interest.getKey(),
                        requireNonNull(principal.get(interest.getKey())).plus(interest.getValue())))
                .toList();
        List<Payment> payments = order.method() == Method.INVOICE
                ? amounts.stream()
                        .flatMap(amount -> shareAmongPayers(amount, excess, recalculation).stream())
                        .toList()
                : List.of();
        return new Refund(pto, amounts, payments, excess);
    }

    /**
     * The items of each party's invoice, apart from its Market Invoice. The PTO is billed under its access revenue, and each
     * payee is credited under the Access Charge.
     */
    public SortedMap<PartyId, List<InvoiceItem>> invoiceItems() {
        Map<ChargeTotal, Money> sums = new TreeMap<>(ChargeTotal.ORDER);
        for (Payment payment : payments) {
            sums.merge(total(pto, payment.voltage().accessRevenue(), Money.ZERO), payment.amount(), Money::plus);
            sums.merge(
                    total(payment.payee(), payment.voltage().accessCharge(), Money.ZERO),
                    payment.amount().negate(),
                    Money::plus);
        }
        SortedMap<PartyId, List<InvoiceItem>> items = new TreeMap<>();
        sums.forEach((key, amount) -> items.computeIfAbsent(key.party(), unused -> new ArrayList<>())
                .add(new InvoiceItem(total(key.party(), key.chargeType(), amount), Money.ZERO)));
        return items;
    }

    private ChargeTotal total(PartyId party, ChargeType charge, Money amount) {
        return new ChargeTotal(party, charge, pto.value(), null, null, amount, false);
    }

    /** In proportion to what each overpaid. */
    private static List<Payment> shareAmongPayers(
            Amount amount, List<AccessDifference> excess, AccessRecalculation recalculation) {
        SortedMap<PartyId, Money> overpaid = new TreeMap<>();
        excess.stream()
                .filter(each -> each.voltage() == amount.voltage())
                .forEach(each -> recalculation
                        .overpaidFor(each)
                        .forEach((payer, part) -> overpaid.merge(payer, part, Money::plus)));
        Disallowed.unless(
                !overpaid.isEmpty(),
                "No payer would have paid less under the accepted requirement of " + amount.pto()
                        + ". Leave this difference to the true-up.");
        return paymentsOf(amount.voltage(), amount.amount().shareBy(overpaid));
    }

    private static List<Payment> paymentsOf(Voltage voltage, SortedMap<PartyId, Money> payees) {
        return payees.entrySet().stream()
                .map(payee -> new Payment(payee.getKey(), voltage, payee.getValue()))
                .toList();
    }
}
