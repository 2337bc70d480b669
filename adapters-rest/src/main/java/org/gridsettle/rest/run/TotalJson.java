package org.gridsettle.rest.run;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.rest.access.Decimal;
import org.jspecify.annotations.Nullable;

/** A party's lines of one charge and location, added up over the month. */
@RegisterForReflection
public record TotalJson(
        String party,
        String charge,
        String location,
        @Nullable Decimal quantity,
        @Nullable Decimal price,
        Decimal amount,
        boolean estimated) {
    /** Describes {@code PageJson<TotalJson>}, which an annotation cannot name. */
    public record TotalPage(List<TotalJson> items, int offset, int limit, long total) {}

    static TotalJson of(ChargeTotal total) {
        return new TotalJson(
                total.party().value(),
                total.chargeType().name(),
                total.location(),
                Decimal.orNull(total.quantity()),
                Decimal.orNull(total.price()),
                Decimal.of(total.amount()),
                total.estimated());
    }
}
