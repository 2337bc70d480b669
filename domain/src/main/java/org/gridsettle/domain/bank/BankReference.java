package org.gridsettle.domain.bank;

import java.util.Locale;

/** A name that a bank gives to a transaction. Only a UETR is sure to name no other. */
public record BankReference(Kind kind, String value) {
    /** The most telling comes first. The names are stored. */
    public enum Kind {
        UETR,
        CLEARING_SYSTEM,
        ACCOUNT_SERVICER,
        /** The sending bank's. */
        TRANSACTION,
        /** BAI2 has one field for any of these, and so has a clerk. */
        UNSTATED,
        /** Some banks keep it from one report to the next, and some do not. */
        ENTRY,
        /** Of the whole entry, of which the transaction is a part. */
        BATCH
    }

    /** Banks fill an empty field with zeros or a stock word, which would make unlike entries look alike. */
    static boolean isReference(String text) {
        return !text.toUpperCase(Locale.ROOT).matches("[0 -]*|NONREF|NOREF|NONE|NOT ?PROVIDED|N/?A");
    }
}
