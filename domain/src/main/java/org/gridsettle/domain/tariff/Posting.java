package org.gridsettle.domain.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The lines of one charge at one time and place: at most one for each party. */
public final class Posting {
    private final ChargeType charge;
    private final LocalDate tradeDate;
    private final @Nullable Hour hour;
    private final String location;
    private final BiConsumer<Line, Figure> book;
    private final Tally<PartyId> amounts = Tally.byParty();

    Posting(
            ChargeType charge,
            LocalDate tradeDate,
            @Nullable Hour hour,
            String location,
            BiConsumer<Line, Figure> book) {
        this.charge = charge;
        this.tradeDate = tradeDate;
        this.hour = hour;
        this.location = location;
        this.book = book;
    }

    /** Rounds an exact amount, once. The line's price is the amount's average over the quantity. */
    public void post(PartyId party, Figure quantity, Figure exactAmount) {
        Figure amount = exactAmount.round(Decimals.MONEY);
        if (!amount.isZero()) {
            BigDecimal price = quantity.isZero() ? null : exactAmount.shownPer(quantity, Decimals.PRICE);
            enter(party, quantity, price, amount);
        }
    }

    /** Posts each party's exact amount, with its quantity. */
    public Posting postAll(Tally<PartyId> quantities, Tally<PartyId> exactAmounts) {
        exactAmounts.forEach((party, amount) -> post(party, quantities.of(party), amount));
        return this;
    }

    /** Charges each party's quantity at one rate. The rate is asked for only if some quantity needs it. */
    public Posting postAtRate(Tally<PartyId> quantities, Supplier<Figure> rate) {
        Tally<PartyId> billable = quantities.only(party -> !quantities.of(party).isZero());
        if (billable.keys().isEmpty()) {
            return this;
        }
        Figure perUnit = rate.get();
        return postAll(billable, billable.map((party, quantity) -> quantity.times(perUnit)));
    }

    /** Posts a line even if it is zero, for an invoice that must state each rate and volume. */
    public void postStatingRate(PartyId party, Figure quantity, Figure rate) {
        enter(party, quantity, rate.decimal(), quantity.times(rate).round(Decimals.MONEY));
    }

    /** Posts amounts that are already in cents, and have no quantity. */
    public Posting postAmounts(Tally<PartyId> given) {
        given.forEach(this::postAmount);
        return this;
    }

    public void postAmount(PartyId party, Figure amount) {
        if (!amount.isZero()) {
            enter(party, null, null, amount);
        }
    }

    public Posting postAdjustments(List<Adjustment> adjustments) {
        Tally<PartyId> given = Tally.byParty();
        for (Adjustment adjustment : adjustments) {
            given.add(
                    adjustment.party(),
                    Figure.given(
                            adjustment.amount().dollars(), "adjustment", adjustment.tradeDate(), adjustment.note()));
        }
        return postAmounts(given);
    }

    /** Allocates a total by energy or capacity, which the lines show as their quantity. */
    public Posting allocate(Figure total, Supplier<Tally<PartyId>> quantities) {
        if (!total.isZero()) {
            Tally<PartyId> weights = quantities.get();
            split(total, weights).forEach((party, part) -> post(party, weights.of(party), part));
        }
        return this;
    }

    /** Allocates a total by weights that are no quantity, such as shares. */
    public Posting allocateByShares(Figure total, Tally<PartyId> shares) {
        return postAmounts(split(total, shares));
    }

    /** What would bring this posting back to zero. */
    public Figure offset() {
        return total().negate();
    }

    public Figure total() {
        return amounts.total("all " + charge, location, hour == null ? tradeDate : hour);
    }

    public Tally<PartyId> amounts() {
        return amounts;
    }

    /** Allocates cents for this charge, without posting them. */
    public <K> Tally<K> split(Figure total, Tally<K> weights) {
        return split(total, weights, Decimals.MONEY);
    }

    public <K> Tally<K> split(Figure total, Tally<K> weights, int decimals) {
        if (!total.isZero() && !weights.hasPositive()) {
            throw new Refusal(Fault.of(this + ": " + total
                    + " cannot be allocated, because nobody has a positive share or quantity to bear it"));
        }
        return weights.allocate(total, decimals);
    }

    private void enter(PartyId party, @Nullable Figure quantity, @Nullable BigDecimal price, Figure amount) {
        BigDecimal shown = quantity == null ? null : quantity.shown(Decimals.ENERGY);
        boolean estimated = amount.isEstimated() || (quantity != null && quantity.isEstimated());
        book.accept(
                new Line(
                        party,
                        charge,
                        tradeDate,
                        hour == null ? null : hour.number(),
                        location,
                        shown,
                        price,
                        cents(party, amount),
                        estimated),
                amount);
        amounts.add(party, amount);
    }

    private Money cents(PartyId party, Figure amount) {
        try {
            return new Money(amount.units(Decimals.MONEY));
        } catch (ArithmeticException tooLarge) {
            throw new Refusal(Fault.of(this + ": " + party + "'s amount of " + amount + " is too large to hold"));
        }
    }

    @Override
    public String toString() {
        return charge + (location.isEmpty() ? "" : " at " + location) + " on " + tradeDate
                + (hour == null ? "" : ", " + hour);
    }
}
