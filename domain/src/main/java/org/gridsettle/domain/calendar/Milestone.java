package org.gridsettle.domain.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The kinds of date in a Payments Calendar. Each counts from its trading day, its month's end, or an earlier one. */
public enum Milestone {
    PRELIMINARY_STATEMENT("Preliminary statement", false, Deadline.PRELIMINARY, null),
    DISPUTE_DEADLINE("Last day to dispute the preliminary statement", false, Deadline.DISPUTE, PRELIMINARY_STATEMENT),
    FINAL_STATEMENT("Final statement", false, Deadline.FINAL, null),
    FINAL_DISPUTE_DEADLINE("Last day to dispute the final statement", false, Deadline.FINAL_DISPUTE, FINAL_STATEMENT),
    CLAIM_DEADLINE("Last day for Minimum Load Cost claims", true, Deadline.CLAIM, null),
    PRELIMINARY_INVOICE("Preliminary invoices", true, Deadline.PRELIMINARY, null),
    PRELIMINARY_PAYMENT("Payment Date of the preliminary invoices", true, Deadline.PAYMENT, PRELIMINARY_INVOICE),
    FINAL_INVOICE("Final invoices", true, Deadline.FINAL, null),
    FINAL_PAYMENT("Payment Date of the final invoices", true, Deadline.PAYMENT, FINAL_INVOICE);

    private final String title;
    private final boolean monthly;
    private final Deadline offset;
    private final @Nullable Milestone follows;

    Milestone(String title, boolean monthly, Deadline offset, @Nullable Milestone follows) {
        this.title = title;
        this.monthly = monthly;
        this.offset = offset;
        this.follows = follows;
    }

    public String title() {
        return title;
    }

    public boolean isMonthly() {
        return monthly;
    }

    public boolean isPaymentDate() {
        return offset == Deadline.PAYMENT;
    }

    /** Of a trading day, or of that day's month. */
    public Occasion of(LocalDate tradeDate) {
        return new Occasion(this, monthly ? YearMonth.from(tradeDate).atEndOfMonth() : tradeDate);
    }

    Deadline offset() {
        return offset;
    }

    @Nullable
    Milestone follows() {
        return follows;
    }
}
