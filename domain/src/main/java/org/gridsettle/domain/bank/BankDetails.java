package org.gridsettle.domain.bank;

import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a party is paid by Fedwire. */
public record BankDetails(
        String name,
        String routingNumber,
        String account,
        @Nullable PostalAddress address) {
    private static final int SHOWN = 4;

    public BankDetails(String name, String routingNumber, String account) {
        this(name, routingNumber, account, null);
    }

    /** Nine digits, of which the last checks the others. */
    public static boolean isRoutingNumber(String text) {
        return text.matches("[0-9]{9}")
                && IntStream.range(0, text.length())
                                        .map(i -> (text.charAt(i) - '0') * ("371".charAt(i % 3) - '0'))
                                        .sum()
                                % 10
                        == 0;
    }

    /** Banks pad and punctuate one account number in different ways. */
    public static String plain(String account) {
        return account.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "").replaceFirst("^0+(?=.)", "");
    }

    /** Fit for notices and logs. */
    @Override
    public String toString() {
        return "the account ending " + account.substring(Math.max(0, account.length() - SHOWN)) + " at "
                + routingNumber;
    }
}
