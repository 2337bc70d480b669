package org.gridsettle.application.publication;

import java.time.Clock;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** An approver sends a draft back with a reason. It can then never be published, and a clerk starts another run. */
public record DraftRejection(RunStore runs, FourEyes fourEyes, AuditTrail audit, Idempotency idempotency, Clock clock) {

    public void reject(Caller caller, long id, @Nullable String reason, @Nullable String key) {
        caller.require(Caller.Role.APPROVER);
        String why = Text.required("reason", reason);
        idempotency.once(caller, key, "REJECT RUN " + RequestText.list(id, why), Runs.LOCK, () -> {
            Run run = runs.find(id).orElseThrow(() -> Declined.notFound("run " + id));
            Disallowed.unless(
                    run.status() == Run.Status.DRAFT,
                    run.status() == Run.Status.PUBLISHED ? Obstacle.ALREADY_PUBLISHED : Obstacle.WRONG_STATUS,
                    "Run " + id + " is " + Keyword.of(run.status()) + ", and only a draft can be rejected.");
            fourEyes.requireImpartial(caller, run);
            runs.reject(id, new Rejection(caller.actor(), clock.instant(), why));
            audit.add(
                    caller.actor(),
                    Act.REJECT_RUN,
                    run.toString(),
                    Keyword.of(run.order().stage()) + ", " + run.order().days(),
                    why);
            return id;
        });
    }
}
