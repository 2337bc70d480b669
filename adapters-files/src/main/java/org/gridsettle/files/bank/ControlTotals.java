package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Currency;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Compares what a bank file states with what it holds, and keeps what does not agree. */
final class ControlTotals {

    private static final int LONGEST_TEXT = 2000;
    private static final int LONGEST_REFERENCE = 200;

    private final String file;
    private final Faults disagreements = new Faults();
    private final Set<String> remarks = new LinkedHashSet<>();
    private int count;

    ControlTotals(String file) {
        this.file = file;
    }

    /** Users' text on one line, within a limit. */
    static String text(String raw) {
        return oneLine(raw, LONGEST_TEXT);
    }

    static String reference(String raw) {
        return oneLine(raw, LONGEST_REFERENCE);
    }

    private static String oneLine(String raw, int longest) {
        StringBuilder kept = new StringBuilder();
        raw.strip()
                .codePoints()
                .limit(longest)
                .map(c -> Character.isISOControl(c) ? ' ' : c)
                .forEach(kept::appendCodePoint);
        return kept.toString().replaceAll(" {2,}", " ").strip();
    }

    /** For a fault of form, after which nothing more can be read. */
    Refusal malformed(long line, @Nullable String value, String cause) {
        return new Refusal(new Fault(file, line, null, value, cause));
    }

    LocalDate inRange(long line, LocalDate date) {
        if (date.getYear() < MarketTime.FIRST_YEAR || date.getYear() > MarketTime.LAST_YEAR) {
            throw malformed(
                    line,
                    date.toString(),
                    "expected a date in the years " + MarketTime.FIRST_YEAR + " to " + MarketTime.LAST_YEAR);
        }
        return date;
    }

    /** How many decimals a currency has. */
    int decimals(long line, String currency) {
        try {
            return Math.max(0, Currency.getInstance(currency).getDefaultFractionDigits());
        } catch (IllegalArgumentException unknown) {
            throw malformed(line, currency, "expected a currency's code, such as USD");
        }
    }

    /** A figure that is not stated is not checked. Where banks count in several ways, any of them will do. */
    void compare(long line, String what, @Nullable BigDecimal stated, BigDecimal... found) {
        if (stated != null) {
            require(
                    line,
                    Arrays.stream(found).anyMatch(figure -> figure.compareTo(stated) == 0),
                    what + " is " + stated.toPlainString() + ", but what it covers comes to "
                            + found[0].toPlainString());
        }
    }

    void balance(long line, BigDecimal opening, BigDecimal movement, BigDecimal closing) {
        require(
                line,
                opening.add(movement).compareTo(closing) == 0,
                "the opening balance of " + opening.toPlainString() + " and entries of " + movement.toPlainString()
                        + " make " + opening.add(movement).toPlainString() + ", but the closing balance is "
                        + closing.toPlainString());
    }

    void require(long line, boolean agrees, String otherwise) {
        count++;
        if (!agrees) {
            disagreements.add(new Fault(file, line, null, null, otherwise));
        }
    }

    void remark(long line, String remark) {
        if (remarks.size() < Faults.MOST_LISTED) {
            remarks.add("line " + line + ": " + remark);
        }
    }

    BankFile result(BankFile.Channel channel, String format, List<AccountReport> reports) {
        return new BankFile(channel, format, reports, count, disagreements.listed(), List.copyOf(remarks));
    }
}
