package org.gridsettle.rest.portal;

import org.gridsettle.application.access.Rejection;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** Sending something back, which looks the same whatever it is. */
final class RejectionForms {
    private RejectionForms() {}

    static Entry form(Visit visit, Link action, String consequence) {
        return visit.form("reject", "Reject", action)
                .foldedAway()
                .saying(consequence + " Whoever prepared it sees your reason.")
                .field("textarea", "reason", "Why you reject it", null)
                .button("Send it back", "reject");
    }

    static Screen noting(Screen screen, Visit visit, @Nullable Rejection rejection) {
        return rejection == null
                ? screen
                : screen.add(Note.of(
                        Cell.Tone.BAD,
                        "Rejected by " + rejection.by().name() + " on "
                                + visit.at(rejection.at()).text() + ": " + rejection.reason()));
    }
}
