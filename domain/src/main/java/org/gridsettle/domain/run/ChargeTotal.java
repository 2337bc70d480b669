package org.gridsettle.domain.run;

import java.math.BigDecimal;
import java.util.Comparator;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * A party's lines of one charge and location, added up over the month. It becomes one item of an invoice.
 *
 * @param price the lines' rate, or their average where they have several
 */
public record ChargeTotal(
        PartyId party,
        ChargeType chargeType,
        String location,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal price,
        Money amount,
        boolean estimated) {
    public static final Comparator<ChargeTotal> ORDER = Comparator.comparing(ChargeTotal::party)
            .thenComparing(ChargeTotal::chargeType, ChargeType.ORDER)
            .thenComparing(ChargeTotal::location, CodePoints.ORDER);

    public ChargeTotal(
            PartyId party,
            Charge charge,
            String location,
            @Nullable BigDecimal quantity,
            @Nullable BigDecimal price,
            Money amount,
            boolean estimated) {
        this(party, (ChargeType) charge, location, quantity, price, amount, estimated);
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
}
