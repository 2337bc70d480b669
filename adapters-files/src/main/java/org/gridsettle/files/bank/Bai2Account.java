package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.BankReference;
import org.gridsettle.domain.bank.ReportHeading;
import org.gridsettle.domain.bank.Transaction;
import org.jspecify.annotations.Nullable;

/** One account of a BAI2 group: its balances and summaries (03), and its details (16). */
final class Bai2Account {

    private static final int OPENING_LEDGER = 10;
    private static final int CLOSING_LEDGER = 15;
    private static final int TOTAL_CREDITS = 100;
    private static final int TOTAL_DEBITS = 400;
    private static final int CREDITS_NOT_DETAILED = 105;
    private static final int DEBITS_NOT_DETAILED = 406;

    private final long line;
    private final LocalDate date;
    private final ControlTotals checks;
    private final String number;
    private final String currency;
    private final int decimals;
    private final Map<Integer, BigDecimal> summaries = new HashMap<>();
    private final List<Transaction> details = new ArrayList<>();
    private BigDecimal controlTotal = BigDecimal.ZERO;

    Bai2Account(Bai2Record header, LocalDate date, String groupCurrency, ControlTotals checks) {
        this.line = header.line();
        this.date = date;
        this.checks = checks;
        number = ControlTotals.reference(header.next(".+", "an account number"));
        String own = header.next();
        currency = (own.isEmpty() ? groupCurrency : own).toUpperCase(Locale.ROOT);
        decimals = checks.decimals(line, currency);
        while (header.hasMore()) {
            // Banks write more empty fields than the format has, so a summary starts at the next type code.
            if (header.peek().isEmpty()) {
                header.next();
            } else {
                addSummary(header);
            }
        }
    }

    private void addSummary(Bai2Record header) {
        int type = typeCode(header);
        BigDecimal amount = amount(header);
        header.number("an item count");
        if (!header.peek().matches("[0-9]{3}")) {
            valueDate(header);
        }
        if (amount != null) {
            summaries.put(type, amount);
        }
    }

    void addDetail(Bai2Record detail) {
        int type = typeCode(detail);
        BigDecimal amount = amount(detail);
        LocalDate valueDate = valueDate(detail);
        int sign = Bai2TypeCodes.signOf(type);
        if (sign == 0) {
            checks.remark(detail.line(), "type code " + type + " is neither a credit nor a debit, and is passed over");
            return;
        }
        if (amount == null) {
            throw checks.malformed(detail.line(), null, "in record 16, expected an amount, and there is none");
        }
        BigDecimal signed = sign < 0 ? amount.negate() : amount;
        Transaction.Nature nature = amount.signum() < 0 ? Transaction.Nature.REVERSAL : Bai2TypeCodes.natureOf(type);
        String bankReference = ControlTotals.reference(detail.next());
        String customerReference = ControlTotals.reference(detail.next());
        String text = ControlTotals.text(detail.text());
        details.add(new Transaction(
                detail.line(),
                currency,
                signed,
                signed,
                date,
                valueDate,
                nature,
                List.of(bankReference),
                customerReference,
                "",
                "",
                text,
                new Transaction.Particulars(
                        List.of(new BankReference(BankReference.Kind.UNSTATED, bankReference)),
                        Bai2Remittance.of(text, List.of(bankReference, customerReference)),
                        "")));
    }

    BigDecimal controlTotal() {
        return controlTotal;
    }

    /** The group's heading has all but what depends on the account's balances. */
    AccountReport report(ReportHeading group, boolean interim) {
        BigDecimal opening = summaries.get(OPENING_LEDGER);
        BigDecimal closing = summaries.get(CLOSING_LEDGER);
        BigDecimal listed = listed(1).subtract(listed(-1));
        BigDecimal moved = summarised(TOTAL_CREDITS, CREDITS_NOT_DETAILED, "credits", listed(1))
                .subtract(summarised(TOTAL_DEBITS, DEBITS_NOT_DETAILED, "debits", listed(-1)));
        if (opening != null && closing != null) {
            if (details.isEmpty() && !summaries.containsKey(TOTAL_CREDITS) && !summaries.containsKey(TOTAL_DEBITS)) {
                moved = closing.subtract(opening);
            } else if (!details.isEmpty() && opening.add(listed).compareTo(closing) == 0) {
                // The details account for the balance, so what they leave out of the totals comes to nothing.
                moved = listed;
            }
            checks.balance(line, opening, moved, closing);
        }
        BigDecimal undetailed = moved.subtract(listed);
        boolean live = group.kind() != ReportHeading.Kind.TEST && group.kind() != ReportHeading.Kind.DELETION;
        if (undetailed.signum() != 0) {
            checks.remark(
                    line,
                    "in account " + number + ", " + undetailed.toPlainString() + " has no detail, and is not posted");
        }
        return new AccountReport(
                line,
                number,
                currency,
                date,
                opening,
                closing,
                details,
                details.size(),
                0,
                live,
                new ReportHeading(
                        group.kind(),
                        date,
                        group.created(),
                        group.message(),
                        group.statement(),
                        0,
                        true,
                        opening != null,
                        closing != null && live && !interim,
                        undetailed));
    }

    private BigDecimal listed(int sign) {
        return details.stream()
                .map(Transaction::amount)
                .filter(amount -> amount.signum() == sign)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .abs();
    }

    /** The format lets a bank leave details out, so they may come to less than their summary, but never to more. */
    private BigDecimal summarised(int totalType, int restType, String what, BigDecimal listed) {
        BigDecimal stated = summaries.get(totalType);
        if (stated == null) {
            return listed.add(summaries.getOrDefault(restType, BigDecimal.ZERO).abs());
        }
        String figures = "total " + what + " are " + stated.toPlainString() + ", but those that are listed come to "
                + listed.toPlainString();
        checks.require(line, listed.compareTo(stated.abs()) <= 0, figures);
        if (listed.compareTo(stated.abs()) < 0) {
            checks.remark(line, "in account " + number + ", " + figures);
        }
        return stated.abs().max(listed);
    }

    private static int typeCode(Bai2Record record) {
        return Integer.parseInt(record.next("[0-9]{3}", "a type code of three digits"));
    }

    private @Nullable BigDecimal amount(Bai2Record record) {
        BigDecimal units = record.number("an amount");
        if (units == null) {
            return null;
        }
        controlTotal = controlTotal.add(units);
        return units.movePointLeft(decimals);
    }

    /** Reads the funds type, with the fields that it brings. */
    private LocalDate valueDate(Bai2Record record) {
        String type = record.next("(?i)[012SVDZ]?", "a funds type: 0, 1, 2, S, V, D or Z")
                .toUpperCase(Locale.ROOT);
        if (type.equals("V")) {
            LocalDate valued = record.date("a value date");
            record.next();
            // The specification has a value date before the as-of date count as the as-of date.
            return valued.isBefore(date) ? date : valued;
        }
        int fields = type.equals("S")
                ? 3
                : type.equals("D") ? 2 * Integer.parseInt(record.next("[0-9]{1,3}", "a count of distributions")) : 0;
        IntStream.range(0, fields).forEach(unused -> record.number("days, or an amount that is available"));
        return date;
    }
}
