package org.gridsettle.application.dispute;

import java.time.Clock;
import java.util.List;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.event.EventType;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Adds an event to a dispute's history, audits it, and tells the party of those that are the ISO's. */
public final class Threads {
    /** Taken after the lock on runs, and before the one on inputs. */
    public static final String LOCK = "disputes";

    private final DisputeStore store;
    private final Notices notices;
    private final AuditTrail audit;
    private final Clock clock;

    public Threads(DisputeStore store, Notices notices, AuditTrail audit, Clock clock) {
        this.store = store;
        this.notices = notices;
        this.audit = audit;
        this.clock = clock;
    }

    DisputeEvent event(
            Action action, Actor by, String text, @Nullable Money amount, DisputeEvent.@Nullable Remedy remedy) {
        return new DisputeEvent(action, by.name(), clock.instant(), text, amount, remedy);
    }

    Dispute open(Claim claim, Actor by, String reasons) {
        return tellClerks(keep(
                new Dispute(store.add(claim), claim, List.of(event(Action.FILE, by, reasons, null, null))), by));
    }

    Dispute addForParty(Dispute dispute, Action action, Actor by, String text) {
        return tellClerks(keep(dispute.with(event(action, by, text, null, null)), by));
    }

    private Dispute tellClerks(Dispute dispute) {
        if (dispute.status().isUndecided()) {
            notices.tellStaff(
                    Caller.Role.CLERK,
                    EventType.DISPUTE_WAITING,
                    dispute.id() + " " + dispute.events().size(),
                    Long.toString(dispute.id()),
                    dispute.claim().party() + (dispute.events().size() == 1 ? " has filed" : " has added to")
                            + " dispute " + dispute.id() + ", of "
                            + dispute.claim().tradeDate() + ".");
        }
        return dispute;
    }

    public Dispute addForIso(Dispute dispute, Action action, Actor by, String text) {
        return addForIso(dispute, event(action, by, text, null, null), by);
    }

    Dispute addForIso(Dispute dispute, DisputeEvent event, Actor by) {
        Dispute after = keep(dispute.with(event), by);
        String text =
                "Your dispute " + after.id() + ", of " + after.claim().tradeDate() + ": " + news(after, event.action());
        notices.send(
                after.id() + " " + after.events().size(),
                List.of(new Notice(after.claim().party(), Notice.Kind.DISPUTE, Long.toString(after.id()), text)));
        return after;
    }

    private Dispute keep(Dispute dispute, Actor by) {
        DisputeEvent event = dispute.events().get(dispute.events().size() - 1);
        store.addEvent(dispute);
        audit.add(
                by,
                Act.HANDLE_DISPUTE,
                "dispute " + dispute.id(),
                Keyword.of(event.action()) + (event.amount() == null ? "" : " " + event.amount()) + "; "
                        + dispute.claim().party() + ", " + dispute.claim().tradeDate(),
                event.text());
        return dispute;
    }

    private static String news(Dispute dispute, Action action) {
        return switch (action) {
            case REQUEST_INFORMATION -> "the ISO asks for more information.";
            case RECORD_CONTACT -> "the ISO has tried to reach you.";
            case RECORD_UNREACHABLE -> "the ISO could not reach you, so the final statement will go out without it.";
            case ACCEPT -> "accepted.";
            case PARTLY_ACCEPT -> "accepted in part, for " + dispute.granted() + ".";
            case REJECT -> "rejected. You may take it on to dispute resolution.";
            case RECORD_RESOLUTION -> "resolved, with " + dispute.granted() + " granted.";
            case CORRECT_DATA -> "the data has been corrected.";
            case ADJUST, REVERSE_ADJUSTMENT -> "an adjustment has been entered.";
            case PASS_OVER -> "the final statement has gone out without it. It stays open.";
            default -> "the ISO has added to the thread.";
        };
    }
}
