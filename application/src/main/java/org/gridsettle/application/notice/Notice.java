package org.gridsettle.application.notice;

import java.time.Instant;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * Something that a party is told.
 *
 * @param reference what it is about: a month, an invoice's number, a dispute's or a request's id, a year or a Payment Date.
 *     It is empty where that is the party's own account.
 * @param showsBankDetails whether it tells of new bank details. Its text then stays in the inbox, and no mail or webhook has it.
 */
public record Notice(PartyId party, Kind kind, String reference, String text, boolean showsBankDetails) {

    public Notice(PartyId party, Kind kind, String reference, String text) {
        this(party, kind, reference, text, false);
    }

    public enum Kind {
        STATEMENTS,
        INVOICE,
        DISPUTE_DEADLINE,
        PAYMENT_DEADLINE,
        DISPUTE,
        RERUN_REQUEST,
        CALENDAR_POSTED,
        CALENDAR,
        ACCOUNT,
        PAYMENT_DEFAULT,
        EXPOSURE,
        BANK_FAILURE,
        PROCEEDING
    }

    /** A notice in its inbox. */
    public record Sent(
            long id,
            Notice notice,
            Instant sentAt,
            @Nullable Instant readAt) {}
}
