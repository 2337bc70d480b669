package org.gridsettle.domain.charge;

import java.util.Comparator;

/**
 * What storage, the ledger, invoices and the API know of a charge. They go by these properties, and never by which
 * charge it is. A tariff defines its own with {@link ChargeDefinition}.
 */
public interface ChargeType {
    /** The order in which charges are shown. */
    Comparator<ChargeType> ORDER = ChargeType::compare;

    /** Who gets the money. */
    enum Recipient {
        OTHER_PARTIES,
        OPERATING_ACCOUNT,
        FERC,
        SURPLUS_ACCOUNT
    }

    /** It is stored, so it never changes, and no two charges share one. */
    String name();

    String title();

    Family family();

    /** Its place within its family. */
    int position();

    /** The tariff section that names the charge, or empty where the text that we follow has none. */
    String section();

    /** The number by which an ISO's statement knows the charge that plays the same part, or empty. */
    String code();

    Charge.Period period();

    Charge.Basis basis();

    Recipient recipient();

    default boolean isBetweenParties() {
        return recipient() == Recipient.OTHER_PARTIES;
    }

    /** What the ISO charges for its own work is invoiced apart from everything else (SABP 3.2.1). */
    default boolean isOnGmcInvoice() {
        return recipient() == Recipient.OPERATING_ACCOUNT;
    }

    default boolean isMonthly() {
        return period() == Charge.Period.MONTH;
    }

    private static int compare(ChargeType one, ChargeType other) {
        if (one.equals(other)) {
            return 0;
        }
        int order = one.family().compareTo(other.family());
        order = order != 0 ? order : Integer.compare(one.position(), other.position());
        return order != 0 ? order : one.name().compareTo(other.name());
    }
}
