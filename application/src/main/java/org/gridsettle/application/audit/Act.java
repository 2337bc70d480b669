package org.gridsettle.application.audit;

/** The kinds of action that the audit trail records. The names are stored. */
public enum Act {
    CHANGE_INPUTS,
    APPROVE_INPUTS,
    START_RUN,
    PUBLISH_RUN,
    ISSUE_INVOICE,
    HANDLE_DISPUTE,
    REQUEST_RERUN,
    DECIDE_RERUN,
    DRAFT_CALENDAR,
    POST_CALENDAR,
    COMMENT_ON_CALENDAR,
    FINALISE_CALENDAR,
    PROPOSE_CLEARING,
    APPROVE_CLEARING,
    IMPORT_BANK_FILE,
    GIVE_PAYMENT_NOTICE,
    PROPOSE_ORDER,
    RELEASE_ORDER,
    REJECT_ORDER,
    HANDLE_PROCEEDING,
    REJECT_RUN,
    REJECT_CLEARING,
    REJECT_CALENDAR,
    CHANGE_CONTACTS,
    CHANGE_WEBHOOKS,
    RESEND_DELIVERY,
    NUMBER_ACCOUNTS,
    /** An attempt at a change that was refused, and so changed nothing. */
    REFUSED
}
