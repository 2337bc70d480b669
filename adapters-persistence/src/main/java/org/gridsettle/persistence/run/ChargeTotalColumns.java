package org.gridsettle.persistence.run;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;

/** A run's total for one party, charge and location. */
@Embeddable
record ChargeTotalColumns(
        String party,
        String charge,
        String location,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal price,
        BigDecimal amount,
        boolean estimated) {
    ChargeTotal total() {
        return new ChargeTotal(
                new PartyId(party), Tariffs.charge(charge), location, quantity, price, Money.of(amount), estimated);
    }
}
