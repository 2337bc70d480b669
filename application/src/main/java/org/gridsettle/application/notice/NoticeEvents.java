package org.gridsettle.application.notice;

import java.time.Instant;
import java.util.UUID;
import org.gridsettle.application.event.Event;
import org.gridsettle.application.event.EventType;

/** The event that takes a notice beyond the portal. */
final class NoticeEvents {

    private NoticeEvents() {}

    static Event of(Notice notice, Instant at) {
        return new Event(
                UUID.randomUUID(), typeOf(notice), at, notice.party(), null, notice.reference(), textOf(notice));
    }

    private static EventType typeOf(Notice notice) {
        return switch (notice.kind()) {
            case STATEMENTS -> EventType.STATEMENTS_PUBLISHED;
            case INVOICE -> EventType.INVOICE_ISSUED;
            case DISPUTE_DEADLINE -> EventType.DISPUTE_DEADLINE;
            case PAYMENT_DEADLINE -> EventType.PAYMENT_DEADLINE;
            case DISPUTE -> EventType.DISPUTE_ANSWERED;
            case RERUN_REQUEST -> EventType.RERUN_ANSWERED;
            case CALENDAR_POSTED -> EventType.CALENDAR_POSTED;
            case CALENDAR -> EventType.CALENDAR_FINAL;
            case ACCOUNT -> notice.showsBankDetails() ? EventType.BANK_DETAILS_CHANGED : EventType.ACCOUNT_CHANGED;
            case PAYMENT_DEFAULT -> EventType.PAYMENT_LATE;
            case EXPOSURE -> EventType.EXPOSURE_HIGH;
            case BANK_FAILURE -> EventType.BANK_FAILED;
            case PROCEEDING -> EventType.PROCEEDING_MOVED;
        };
    }

    /** The notice of a bank's failure quotes a clerk on how else to pay, which may well name an account. */
    private static String textOf(Notice notice) {
        if (notice.showsBankDetails()) {
            return "The bank details that the ISO holds for you have changed. Read them in the portal."
                    + " If you did not ask for this, tell the ISO at once.";
        }
        return notice.kind() == Notice.Kind.BANK_FAILURE
                ? "A failure at the ISO's bank affects the Payment Date " + notice.reference()
                        + " (SABP 6.6.2). The portal says when and how payment will be made."
                : notice.text();
    }
}
