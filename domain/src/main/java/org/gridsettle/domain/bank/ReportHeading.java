package org.gridsettle.domain.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What kind of report a bank has sent of an account, and how it stands to the others.
 *
 * @param firstDay the first day that it covers
 * @param created by the bank's own clock
 * @param message the bank's name for the message or file, or empty
 * @param statement its name for the report, which all its pages share, or empty
 * @param page from 1, or 0 if it is not paged
 * @param opensPeriod whether its opening balance is the statement's, and not one where pages join
 * @param closesDay whether its closing balance is the booked one that ends its last day
 * @param undetailed credits less debits that its totals include and that it does not list
 */
public record ReportHeading(
        Kind kind,
        LocalDate firstDay,
        @Nullable LocalDateTime created,
        String message,
        String statement,
        int page,
        boolean lastPage,
        boolean opensPeriod,
        boolean closesDay,
        BigDecimal undetailed) {
    /** The longest period of a statement. */
    public static final int MOST_DAYS = 400;

    /** The names are stored. */
    public enum Kind {
        /** A camt.054, or an interim BAI2 report. It need not list the whole day. */
        NOTIFICATION,
        STATEMENT,
        /** It replaces all that was reported of its account's day. */
        CORRECTION,
        /** It withdraws all that was reported of its account's day. */
        DELETION,
        TEST
    }

    /** For a report of which nothing more is known. */
    public static ReportHeading of(Kind kind, LocalDate day) {
        return new ReportHeading(kind, day, null, "", "", 0, true, false, false, BigDecimal.ZERO);
    }

    public boolean isFinal() {
        return kind == Kind.STATEMENT || kind == Kind.CORRECTION;
    }

    public boolean replacesDay() {
        return kind == Kind.CORRECTION || kind == Kind.DELETION;
    }
}
