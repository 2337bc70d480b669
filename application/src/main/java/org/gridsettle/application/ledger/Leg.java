package org.gridsettle.application.ledger;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** One line of the journal. The amount is positive for a debit. */
public record Leg(
        long entry,
        LocalDate booked,
        LocalDate valueDate,
        EntryKind kind,
        Cause cause,
        @Nullable Long reverses,
        Account account,
        Money debit) {

    /** Debits come first in each entry. */
    public static List<Leg> of(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.legs().entrySet().stream()
                        .sorted(Comparator.comparing(leg -> !leg.getValue().isPositive()))
                        .map(leg -> new Leg(
                                entry.number(),
                                entry.booked(),
                                entry.valueDate(),
                                entry.kind(),
                                entry.cause(),
                                entry.reverses(),
                                leg.getKey(),
                                leg.getValue())))
                .toList();
    }

    /** The entry whose legs these are. They must be all of them. */
    public static Entry entryOf(List<Leg> legs) {
        Leg any = legs.get(0);
        return new Entry(
                any.entry(),
                any.booked(),
                any.valueDate(),
                any.kind(),
                any.cause(),
                any.reverses(),
                legs.stream().collect(Collectors.toMap(Leg::account, Leg::debit, Money::plus, TreeMap::new)));
    }
}
