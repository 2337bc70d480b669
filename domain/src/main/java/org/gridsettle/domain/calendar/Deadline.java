package org.gridsettle.domain.calendar;

/** What falls due a number of Business Days after something else. The numbers are settings. */
public enum Deadline {
    /** From a trading day to its preliminary statement, and from a month's last day to its preliminary invoices. */
    PRELIMINARY(38),
    /** From a preliminary statement to the last day to dispute it. */
    DISPUTE(8),
    /** From a trading day to its final statement, and from a month's last day to its final invoices. */
    FINAL(51),
    /** From a final statement to the last day to dispute what changed in it. */
    FINAL_DISPUTE(10),
    /** From an invoice to its Payment Date. */
    PAYMENT(5),
    /** From a month's last day to the last day for a Minimum Load Cost claim (5.11.6.1). */
    CLAIM(15);

    private final int defaultBusinessDays;

    Deadline(int defaultBusinessDays) {
        this.defaultBusinessDays = defaultBusinessDays;
    }

    int defaultBusinessDays() {
        return defaultBusinessDays;
    }
}
