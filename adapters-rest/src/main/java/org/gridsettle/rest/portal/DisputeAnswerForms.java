package org.gridsettle.rest.portal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.dispute.Answering;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.rest.page.Block;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;

/** What each side can do next on a dispute's thread: one form for each kind of step, with a button for each action. */
record DisputeAnswerForms(Visit visit, Answering answering, Dispute dispute) {

    void addTo(Screen screen) {
        boolean own = visit.actsFor(dispute.claim().party());
        if (own && Action.REPLY.isAllowedWhen(dispute.status())) {
            screen.add(withButtons(form("act", "Reply").field("textarea", "text", "Message", null), Action.ofParty()));
        } else if (!own && visit.is(Caller.Role.CLERK)) {
            addClerksTo(screen);
        } else {
            return;
        }
        screen.add(visit.form("attach", "Attach a file", Link.to("/disputes", dispute.id(), "attachments"))
                .foldedAway()
                .field("file", "file", "Files of up to 10 MB", null)
                .button("Attach", ""));
    }

    /** As the thread names what was done. */
    static String pastOf(Action action) {
        return wordsOf(action).get(1);
    }

    private void addClerksTo(Screen screen) {
        screen.addIf(
                        dispute.status().isUndecided(),
                        () -> withButtons(
                                message(form("act", "Answer"))
                                        .field("text", "amount", "Amount granted ($)", null)
                                        .optional("Only to accept in part"),
                                List.of(
                                        Action.ACCEPT,
                                        Action.PARTLY_ACCEPT,
                                        Action.REJECT,
                                        Action.REQUEST_INFORMATION)))
                .addIf(
                        dispute.status() == DisputeStatus.IN_RESOLUTION,
                        () -> withButtons(
                                message(form("act", "Record the resolution"))
                                        .field("text", "amount", "Amount granted ($)", null),
                                List.of(Action.RECORD_RESOLUTION)))
                .addIf(isPossible(Action.CORRECT_DATA), this::correction)
                .addIf(isPossible(Action.ADJUST) || isPossible(Action.REVERSE_ADJUSTMENT), this::adjustment)
                .add(withButtons(
                        message(form("note", "Add a comment, or record an attempt at contact")
                                .foldedAway()),
                        List.of(Action.COMMENT, Action.RECORD_CONTACT, Action.RECORD_UNREACHABLE)));
    }

    private Block correction() {
        Map<String, String> imports = new LinkedHashMap<>();
        answering
                .corrections(visit.caller(), dispute.id())
                .forEach(version -> imports.put(
                        Long.toString(version.number()),
                        "Version " + version.number() + ", from "
                                + version.importedBy().name() + " on "
                                + visit.at(version.importedAt()).text()));
        if (imports.isEmpty()) {
            return Note.of(
                            Cell.Tone.QUIET,
                            "To put it right by corrected data, import the correction first. No newer import changes the disputed day.")
                    .then("Import", Link.to("/imports"));
        }
        Entry form = withButtons(
                message(form("correct", "Put it right by corrected data")
                        .select("inputVersion", "The import that corrects it", imports, null)),
                List.of(Action.CORRECT_DATA));
        return dispute.awaitsRemedy() ? form : form.foldedAway();
    }

    private Entry adjustment() {
        List<String> zones = dispute.claim().lines().stream()
                .map(line -> line.key().location())
                .filter(location -> !location.isEmpty())
                .distinct()
                .sorted()
                .toList();
        Entry form = form("adjust", "Put it right by an adjustment")
                .foldedAway()
                .saying("For an error that no input can express.")
                .choice("kind", "Kind", List.of(Adjustment.Kind.values()), null)
                .field("date", "date", "On the statement of", visit.today());
        if (!zones.isEmpty()) {
            form.choice("zone", "Zone", zones, null).optional("None, but for long-term voltage");
        }
        return withButtons(message(form), List.of(Action.ADJUST, Action.REVERSE_ADJUSTMENT));
    }

    private Entry form(String id, String title) {
        return visit.form(id, title, Link.to("/disputes", dispute.id())).keptAs("dispute " + dispute.id() + " " + id);
    }

    private static Entry message(Entry form) {
        return form.field("textarea", "text", "Message, which the party sees", null);
    }

    private Entry withButtons(Entry form, List<Action> actions) {
        actions.stream()
                .filter(this::isPossible)
                .forEach(action -> form.button(wordsOf(action).get(0), Keyword.of(action)));
        return form;
    }

    private boolean isPossible(Action action) {
        return Disallowed.orEmpty(() -> {
                    dispute.require(action);
                    return action;
                })
                .isPresent();
    }

    /** On its button, and then in the thread. */
    private static List<String> wordsOf(Action action) {
        return switch (action) {
            case FILE -> List.of("File", "Filed");
            case REPLY -> List.of("Send", "Reply");
            case WITHDRAW -> List.of("Withdraw the dispute", "Withdrawn");
            case ESCALATE -> List.of("Take it to dispute resolution", "Taken to dispute resolution");
            case ATTACH -> List.of("Attach", "Attachment");
            case COMMENT -> List.of("Add the comment", "Comment");
            case REQUEST_INFORMATION -> List.of("Ask for more", "Asked for more");
            case RECORD_CONTACT -> List.of("Record an attempt at contact", "Attempt at contact");
            case RECORD_UNREACHABLE -> List.of("Record that the party cannot be reached", "Could not be reached");
            case ACCEPT -> List.of("Accept", "Accepted");
            case PARTLY_ACCEPT -> List.of("Accept in part", "Accepted in part");
            case REJECT -> List.of("Reject", "Rejected");
            case RECORD_RESOLUTION -> List.of("Record it", "Resolved");
            case CORRECT_DATA -> List.of("Use this correction", "Data corrected");
            case ADJUST -> List.of("Credit what is granted", "Credited by an adjustment");
            case REVERSE_ADJUSTMENT -> List.of("Take the credit back", "Adjustment reversed");
            case PASS_OVER -> List.of("Pass over", "Left out of the final statement");
            case CONFIRM_DISTINCT -> List.of("Confirm", "Confirmed as another error");
        };
    }
}
