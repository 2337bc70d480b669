package org.gridsettle.application.event;

import java.util.EnumSet;
import java.util.Set;

/** The groups of events that a contact or a webhook chooses among. The names are stored. */
public enum Topic {
    STATEMENTS("New statements"),
    INVOICES("New invoices"),
    DEADLINES("Deadlines that are near"),
    DISPUTES("Answers to disputes and to requests for a re-run"),
    PAYMENTS("Payments, late payments and exposure"),
    MARKET("Calendars, budgets, filings and claims"),
    /** Every contact gets these, since they are how a party learns that somebody else is acting in its name. */
    SECURITY("Changes of bank details, contacts and webhooks"),
    STAFF_WORK("Work that waits for staff");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public static Set<Topic> ofParties() {
        return EnumSet.complementOf(EnumSet.of(STAFF_WORK));
    }

    public String title() {
        return title;
    }
}
