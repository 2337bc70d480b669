package org.gridsettle.domain.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bank file says of one account at one time.
 *
 * @param date the last day that it covers
 * @param transactions those that are booked, with batches taken apart
 * @param entries how many booked entries the bank lists
 * @param pending how many more it lists that are not booked, and so are never posted
 * @param live false if the bank marks it as a test, or as withdrawn
 */
public record AccountReport(
        long line,
        String account,
        String currency,
        LocalDate date,
        @Nullable BigDecimal opening,
        @Nullable BigDecimal closing,
        List<Transaction> transactions,
        int entries,
        int pending,
        boolean live,
        ReportHeading heading) {

    public AccountReport {
        transactions = List.copyOf(transactions);
    }

    /** For one of which the kind is not known, and which therefore closes no day. */
    public AccountReport(
            long line,
            String account,
            String currency,
            LocalDate date,
            @Nullable BigDecimal opening,
            @Nullable BigDecimal closing,
            List<Transaction> transactions,
            int entries,
            int pending,
            boolean live) {
        this(
                line,
                account,
                currency,
                date,
                opening,
                closing,
                transactions,
                entries,
                pending,
                live,
                ReportHeading.of(live ? ReportHeading.Kind.NOTIFICATION : ReportHeading.Kind.TEST, date));
    }

    /** In the account's own currency. */
    public BigDecimal credits() {
        return sum(1);
    }

    public BigDecimal debits() {
        return sum(-1).negate();
    }

    private BigDecimal sum(int sign) {
        return transactions.stream()
                .filter(transaction -> transaction.currency().equals(currency)
                        && transaction.amount().signum() == sign)
                .map(Transaction::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
