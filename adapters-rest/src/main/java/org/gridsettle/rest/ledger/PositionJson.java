package org.gridsettle.rest.ledger;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.payment.Exposure;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/** A party's exposure and its open items. Bank details show only the account's last digits. */
@RegisterForReflection
public record PositionJson(
        ExposureJson exposure,
        List<OpenItemJson> items,
        @Nullable String paidTo) {

    /** {@code exposure} is {@code billed} plus {@code unbilled}, and never below zero. */
    @RegisterForReflection
    public record ExposureJson(
            String party,
            Decimal billed,
            Decimal unbilled,
            Decimal exposure,
            Decimal security,
            @Keywords(Exposure.Level.class) String level) {
        static ExposureJson of(Exposure exposure) {
            return new ExposureJson(
                    exposure.party().value(),
                    Decimal.of(exposure.billed()),
                    Decimal.of(exposure.unbilled()),
                    Decimal.of(exposure.amount()),
                    Decimal.of(exposure.security()),
                    Keyword.of(exposure.level()));
        }
    }

    /** Describes {@code PageJson<ExposureJson>}, which an annotation cannot name. */
    public record ExposurePage(List<ExposureJson> items, int offset, int limit, long total) {}

    /**
     * The balance is never negative: the account says who owes it.
     *
     * @param due the Payment Date, or the day on which security expires
     * @param withInterest what would close a late item today
     */
    @RegisterForReflection
    public record OpenItemJson(
            @Keywords(AccountKind.class) String account,
            String title,
            @Nullable String reference,
            @Nullable LocalDate due,
            Decimal balance,
            @Nullable Decimal withInterest) {}

    /** A line of a statement of account. A positive amount or balance is owed by the party. */
    @RegisterForReflection
    public record MovementJson(
            LocalDate date,
            @Keywords(AccountKind.class) String account,
            String description,
            @Nullable Long entry,
            @Nullable LocalDate valueDate,
            @Nullable String reference,
            @Nullable Decimal amount,
            Decimal balance) {
        static MovementJson of(Accounts.Movement movement) {
            Leg leg = movement.leg();
            String account = Keyword.of(movement.account());
            return leg == null
                    ? new MovementJson(
                            movement.date(),
                            account,
                            "Opening balance",
                            null,
                            null,
                            null,
                            null,
                            Decimal.of(movement.balance()))
                    : new MovementJson(
                            movement.date(),
                            account,
                            leg.kind().title(),
                            leg.entry(),
                            leg.valueDate(),
                            referenceOf(leg.account()),
                            Decimal.of(leg.debit()),
                            Decimal.of(movement.balance()));
        }
    }

    /** Describes {@code PageJson<MovementJson>}, which an annotation cannot name. */
    public record MovementPage(List<MovementJson> items, int offset, int limit, long total) {}

    static PositionJson of(Accounts.Position position) {
        return new PositionJson(
                ExposureJson.of(position.exposure()),
                position.items().stream()
                        .map(item -> new OpenItemJson(
                                Keyword.of(item.account().kind()),
                                item.account().kind().title(),
                                referenceOf(item.account()),
                                item.account().date(),
                                Decimal.of(item.balance()),
                                Decimal.orNull(item.withInterest())))
                        .toList(),
                Objects.toString(position.bankDetails(), null));
    }

    private static @Nullable String referenceOf(Account account) {
        return account.reference().isEmpty() ? null : account.reference();
    }
}
