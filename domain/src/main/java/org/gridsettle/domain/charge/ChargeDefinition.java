package org.gridsettle.domain.charge;

import org.jspecify.annotations.Nullable;

/** A charge that is not one of the zonal tariff's. */
public record ChargeDefinition(
        String name,
        String title,
        Family family,
        int position,
        String section,
        String code,
        Charge.Period period,
        Charge.Basis basis,
        Recipient recipient)
        implements ChargeType {

    /** A charge between parties whose formula we assume. Within its family it is shown in the order of the codes. */
    public static ChargeDefinition assumed(String name, int code, String title, Family family, Charge.Period period) {
        return new ChargeDefinition(
                name,
                title,
                family,
                code,
                "",
                Integer.toString(code),
                period,
                Charge.Basis.ASSUMED,
                Recipient.OTHER_PARTIES);
    }

    public ChargeDefinition paidTo(Recipient other) {
        return new ChargeDefinition(name, title, family, position, section, code, period, basis, other);
    }

    /** Names are unique, and millions of lines are compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof ChargeDefinition charge && name.equals(charge.name));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
