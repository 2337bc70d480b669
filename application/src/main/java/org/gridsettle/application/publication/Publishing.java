package org.gridsettle.application.publication;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedSet;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.dispute.Threads;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.market.SettingRows;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * An approver releases a draft. In one transaction that approves what the draft rests on, issues its days' statements
 * and, if it ends the month, the month's invoices, and tells the parties.
 */
public final class Publishing {
    /**
     * What the approver says. Overriding a caution needs a reason.
     *
     * @param early issue final statements although preliminary ones can still be disputed, as they then remain
     * @param distinctErrors the disputes whose adjustment and changed lines are for different errors
     */
    public record Release(@Nullable String reason, boolean early, SortedSet<Long> distinctErrors) {}

    private final RunStore runs;
    private final Inputs inputs;
    private final FourEyes fourEyes;
    private final Documents documents;
    private final DisputeCheck disputes;
    private final Threads threads;
    private final Announcements announcements;
    private final Idempotency idempotency;
    private final Clock clock;

    public Publishing(
            RunStore runs,
            Inputs inputs,
            FourEyes fourEyes,
            Documents documents,
            DisputeCheck disputes,
            Threads threads,
            Announcements announcements,
            Idempotency idempotency,
            Clock clock) {
        this.runs = runs;
        this.inputs = inputs;
        this.fourEyes = fourEyes;
        this.documents = documents;
        this.disputes = disputes;
        this.threads = threads;
        this.announcements = announcements;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    public void publish(Caller caller, long id, Release release, @Nullable String idempotencyKey) {
        caller.require(Caller.Role.APPROVER);
        boolean overrides = release.early() || !release.distinctErrors().isEmpty();
        String reason =
                overrides ? Text.required("reason", release.reason()) : Text.optional("reason", release.reason());
        idempotency.once(
                caller,
                idempotencyKey,
                "PUBLISH " + id + (reason.isEmpty() ? "" : " " + textOf(release)),
                Runs.LOCK,
                () -> idempotency.exclusively(Threads.LOCK, () -> {
                    Run run = publishable(id);
                    Snapshot snapshot = inputs.at(run.order().inputVersion());
                    Run.Publication publication = new Run.Publication(caller.actor(), clock.instant());
                    Settings settings = snapshot.market().settings();
                    LocalDate today = settings.time().dateOf(publication.at());
                    List<StandingEntry> approved = fourEyes.release(caller, run, snapshot, publication);
                    Disallowed.unless(
                            settings.clearingAccount() != null
                                    || !run.order().days().endMonth(),
                            Obstacle.INPUT_MISSING,
                            "An invoice must give wire details. Import " + String.join(", ", SettingRows.BANK_DETAILS)
                                    + " in market.csv, and start the run again.");
                    heed(run, disputes.of(run, today), release, caller.actor());
                    Documents.Batch batch = documents.of(run, snapshot.market(), today);
                    documents.store(batch);
                    announcements.of(run, batch, approved, caller.actor(), reason);
                    return id;
                }));
    }

    private static RequestText textOf(Release release) {
        return RequestText.named("Release")
                .with("reason", release.reason())
                .with("early", release.early())
                .with("distinctErrors", release.distinctErrors());
    }

    private Run publishable(long id) {
        Run run = runs.find(id).orElseThrow(() -> Declined.notFound("run " + id));
        Disallowed.unless(
                run.status() != Run.Status.STALE,
                Obstacle.OUT_OF_DATE,
                "Run " + id + " is stale: a day that it builds on has since been published anew. Start it again.");
        Disallowed.unless(
                run.status() == Run.Status.DRAFT,
                run.status() == Run.Status.PUBLISHED ? Obstacle.ALREADY_PUBLISHED : Obstacle.WRONG_STATUS,
                "Run " + id + " is " + Keyword.of(run.status()) + ", and only a draft can be published.");
        Disallowed.unless(
                runs.newest(run.month(), run.order().stage())
                        .filter(newest -> newest.status().isUnderWay())
                        .isEmpty(),
                Obstacle.UNDER_WAY,
                run.month() + " is being settled again. Wait for that run to end.");
        String inForce = inputs.outline().settings().tariffs().inForce(run.month());
        Disallowed.unless(
                run.order().edition().tariff().equals(inForce),
                Obstacle.OUT_OF_DATE,
                "Run " + id + " is under the " + run.order().edition().tariff() + " tariff, and " + run.month()
                        + " has since been put under the " + inForce + " tariff. Start it again.");
        return run;
    }

    private void heed(Run run, Cautions cautions, Release release, Actor approver) {
        cautions.notCarried()
                .forEach(
                        dispute -> Disallowed.unless(
                                !DisputeCheck.predatesRemedy(run, dispute),
                                Obstacle.OUT_OF_DATE,
                                "Dispute " + dispute.id()
                                        + " was put right after this run began. Start it again, so that it carries the remedy."));
        Disallowed.unless(
                cautions.disputableThrough() == null || release.early(),
                Obstacle.DISPUTE_WINDOW_OPEN,
                "The preliminary statements can be disputed through " + cautions.disputableThrough()
                        + ". Wait until then, or publish with early=true and a reason.");
        for (Cautions.DoubleCredit credit : cautions.doubleCredits()) {
            Dispute dispute = credit.dispute();
            Disallowed.unless(
                    release.distinctErrors().contains(dispute.id()),
                    Obstacle.DOUBLE_CREDIT,
                    "Dispute " + dispute.id() + " is credited by an adjustment, and its line "
                            + credit.lines().get(0)
                            + " changes too. One error is never credited by both. Have a clerk reverse the adjustment or, if these are different errors, publish with distinct="
                            + dispute.id() + " and a reason.");
            // The approver's own words may be about other parties too, so they go only to the audit trail.
            threads.addForIso(
                    dispute,
                    Action.CONFIRM_DISTINCT,
                    approver,
                    "A disputed line has changed for another reason, and the adjustment stands.");
        }
        cautions.undecided()
                .forEach(dispute -> threads.addForIso(
                        dispute,
                        Action.PASS_OVER,
                        approver,
                        "The final statement was issued without taking this dispute into account (SABP 4.4.5)."));
    }
}
