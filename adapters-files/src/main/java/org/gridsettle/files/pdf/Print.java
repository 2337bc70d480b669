package org.gridsettle.files.pdf;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Formats numbers and dates for a PDF, whatever the machine's locale. */
public final class Print {
    /** Explains the sign that {@link #marked} adds. */
    public static final String ESTIMATE_NOTE = "* Rests in part on estimated meter data (SABP 3.1).";

    public static final String SIGN_NOTE =
            "Amounts are in US dollars. Positive amounts are owed by you, and negative amounts are owed to you.";

    /** Explains the codes that {@link #titleOf} adds. */
    public static final String CODE_NOTE =
            "A charge's code is that of the CAISO charge that plays the same part. The formulas may differ.";

    public static final String NET_RATE_NOTE =
            "Where energy went both ways, as a battery's does, the rate is the net amount"
                    + " over the net quantity, and may be far from any price.";

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);

    private Print() {}

    public static String money(Money amount) {
        return number(amount.dollars());
    }

    /** With all its decimals, and empty for null. */
    public static String number(@Nullable BigDecimal number) {
        return number == null ? "" : String.format(Locale.US, "%,." + Math.max(0, number.scale()) + "f", number);
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    public static String capitalised(Enum<?> constant) {
        return Words.of(constant);
    }

    /** With its code, if it has one. */
    public static String titleOf(ChargeType charge) {
        return charge.code().isEmpty() ? charge.title() : charge.title() + " (" + charge.code() + ")";
    }

    public static String marked(String text, boolean estimated) {
        return estimated ? text + " *" : text;
    }
}
