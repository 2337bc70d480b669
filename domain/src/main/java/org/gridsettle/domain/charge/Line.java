package org.gridsettle.domain.charge;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * What one party owes, or is owed, for one charge at one time and place. The quantity and the price are for people to
 * read: the amount is not computed from them.
 *
 * @param hour absent on daily and monthly lines; monthly ones stand on the month's last day
 * @param location a zone, path, point, service area or resource, as the charge says, or empty
 * @param quantity in MWh or MW, negative where the party provided it
 * @param price the rate, or its average where it varies within the line
 * @param estimated whether the party's own quantity rests on any estimate
 */
public record Line(
        PartyId party,
        ChargeType chargeType,
        LocalDate tradeDate,
        @Nullable Integer hour,
        String location,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal price,
        Money amount,
        boolean estimated) {

    public static final Comparator<Line> ORDER = Line::compare;

    public Line(
            PartyId party,
            Charge charge,
            LocalDate tradeDate,
            @Nullable Integer hour,
            String location,
            @Nullable BigDecimal quantity,
            @Nullable BigDecimal price,
            Money amount,
            boolean estimated) {
        this(party, (ChargeType) charge, tradeDate, hour, location, quantity, price, amount, estimated);
    }

    /**
     * Fails for another tariff's charge.
     *
     * @deprecated use {@link #chargeType()}
     */
    @Deprecated
    public Charge charge() {
        return Charge.of(chargeType);
    }

    public LineKey key() {
        return new LineKey(chargeType, hour, location);
    }

    /** By day, party, charge, hour and location, with a line that has no hour last. */
    private static int compare(Line one, Line other) {
        int order = one.tradeDate.compareTo(other.tradeDate);
        order = order != 0 || one.party.equals(other.party) ? order : one.party.compareTo(other.party);
        return order != 0 ? order : compareOfOneParty(one, other);
    }

    private static int compareOfOneParty(Line one, Line other) {
        int order = ChargeType.ORDER.compare(one.chargeType, other.chargeType);
        order = order != 0
                ? order
                : Integer.compare(
                        one.hour == null ? Integer.MAX_VALUE : one.hour,
                        other.hour == null ? Integer.MAX_VALUE : other.hour);
        return order != 0 ? order : CodePoints.ORDER.compare(one.location, other.location);
    }
}
