package org.gridsettle.rest.ledger;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * One line of the journal. It has a debit or a credit.
 *
 * @param cause with {@code causeId}, the invoice, bank entry or order that made it
 * @param due the Payment Date, or the day on which security expires
 */
@RegisterForReflection
public record LegJson(
        long entry,
        LocalDate booked,
        LocalDate valueDate,
        @Keywords(EntryKind.class) String kind,
        String description,
        @Keywords(Cause.Source.class) String cause,
        long causeId,
        @Nullable Long reverses,
        @Keywords(AccountKind.class) String account,
        @Nullable String party,
        @Nullable LocalDate due,
        @Keywords(Purpose.class) @Nullable String purpose,
        @Nullable String reference,
        @Nullable Decimal debit,
        @Nullable Decimal credit) {

    /** Describes {@code PageJson<LegJson>}, which an annotation cannot name. */
    public record LegPage(List<LegJson> items, int offset, int limit, long total) {}

    public static LegJson of(Leg leg) {
        Account account = leg.account();
        return new LegJson(
                leg.entry(),
                leg.booked(),
                leg.valueDate(),
                Keyword.of(leg.kind()),
                leg.kind().title(),
                Keyword.of(leg.cause().source()),
                leg.cause().id(),
                leg.reverses(),
                Keyword.of(account.kind()),
                Objects.toString(account.party(), null),
                account.date(),
                account.purpose() == null ? null : Keyword.of(account.purpose()),
                account.reference().isEmpty() ? null : account.reference(),
                leg.debit().isPositive() ? Decimal.of(leg.debit()) : null,
                leg.debit().isPositive() ? null : Decimal.of(leg.debit().negate()));
    }
}
