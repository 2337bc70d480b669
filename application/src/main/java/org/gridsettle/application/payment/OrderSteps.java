package org.gridsettle.application.payment;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.number.Money;

/** Some of the legs that an order makes, as a sentence about it needs them. */
record OrderSteps(List<Leg> legs) {
    OrderSteps of(EntryKind... kinds) {
        return where(leg -> List.of(kinds).contains(leg.kind()));
    }

    OrderSteps on(AccountKind... kinds) {
        return where(leg -> List.of(kinds).contains(leg.account().kind()));
    }

    OrderSteps where(Predicate<Leg> wanted) {
        return new OrderSteps(legs.stream().filter(wanted).toList());
    }

    boolean isEmpty() {
        return legs.isEmpty();
    }

    /** Debits less credits. */
    Money net() {
        return Money.sum(legs, Leg::debit);
    }

    String dollars() {
        return Prose.dollars(net());
    }

    String parties() {
        return PaymentWords.parties(
                legs.stream().flatMap(leg -> Stream.ofNullable(leg.account().party())));
    }

    /** Such as "invoices 00000001 and 00000002". */
    String invoices() {
        List<String> numbers =
                legs.stream().map(leg -> leg.account().reference()).distinct().toList();
        return (numbers.size() == 1 ? "invoice " : "invoices ") + PaymentWords.list(numbers, "others");
    }
}
