package org.gridsettle.application.event;

/** What an event tells of. The names are stored, and are sent to other systems. */
public enum EventType {
    STATEMENTS_PUBLISHED(Topic.STATEMENTS, "New statements"),
    INVOICE_ISSUED(Topic.INVOICES, "New invoice"),
    DISPUTE_DEADLINE(Topic.DEADLINES, "Dispute deadline"),
    PAYMENT_DEADLINE(Topic.DEADLINES, "Payment deadline"),
    DISPUTE_ANSWERED(Topic.DISPUTES, "News of a dispute"),
    RERUN_ANSWERED(Topic.DISPUTES, "News of a re-run"),
    ACCOUNT_CHANGED(Topic.PAYMENTS, "Change in your account"),
    PAYMENT_LATE(Topic.PAYMENTS, "Late payment"),
    EXPOSURE_HIGH(Topic.PAYMENTS, "High exposure"),
    BANK_FAILED(Topic.PAYMENTS, "Failure at the ISO's bank"),
    CALENDAR_POSTED(Topic.MARKET, "Calendar open for comments"),
    CALENDAR_FINAL(Topic.MARKET, "Final calendar"),
    PROCEEDING_MOVED(Topic.MARKET, "News of a proceeding"),
    BANK_DETAILS_CHANGED(Topic.SECURITY, "Bank details changed"),
    CONTACTS_CHANGED(Topic.SECURITY, "Contacts changed"),
    WEBHOOKS_CHANGED(Topic.SECURITY, "Webhooks changed"),
    RUN_WAITING(Topic.STAFF_WORK, "A run waits"),
    DISPUTE_WAITING(Topic.STAFF_WORK, "A dispute waits"),
    RERUN_WAITING(Topic.STAFF_WORK, "A re-run waits"),
    CLEARING_WAITING(Topic.STAFF_WORK, "A clearing of rounding waits"),
    ORDER_WAITING(Topic.STAFF_WORK, "An order waits"),
    PROCEEDING_WAITING(Topic.STAFF_WORK, "A proceeding waits"),
    PAYMENT_DELAY_ANNOUNCED(Topic.STAFF_WORK, "A payment will be late"),
    TASK_DUE(Topic.STAFF_WORK, "A task is due");

    private final Topic topic;
    private final String title;

    EventType(Topic topic, String title) {
        this.topic = topic;
        this.title = title;
    }

    public Topic topic() {
        return topic;
    }

    public String title() {
        return title;
    }
}
