package org.gridsettle.rest.portal;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.rest.page.Visit;

/** The tasks of a clerk, an approver, a member of the Board or an auditor, who may be one person. */
@Singleton
class StaffTasks {
    /** What the caller can do now, and what waits for somebody else. */
    record Lists(List<Task> own, List<Task> others) {}

    private final Visit visit;
    private final AgendaTasks agenda;
    private final WaitingDecisions decisions;

    StaffTasks(Visit visit, AgendaTasks agenda, WaitingDecisions decisions) {
        this.visit = visit;
        this.agenda = agenda;
        this.decisions = decisions;
    }

    /** An auditor has no task, and is shown everybody's. */
    Lists ofCaller() {
        Lists lists = new Lists(new ArrayList<>(), new ArrayList<>());
        boolean auditor = visit.is(Caller.Role.AUDITOR);
        if (visit.is(Caller.Role.CLERK) || auditor) {
            agenda.all()
                    .forEach(item -> (item.forClerk() && visit.is(Caller.Role.CLERK) ? lists.own() : lists.others())
                            .add(item.task()));
        }
        if (visit.caller().isStaff()) {
            add(decisions.forApprover(), Caller.Role.APPROVER, lists);
        }
        if (visit.caller().isStaff() || visit.is(Caller.Role.BOARD)) {
            add(decisions.forBoard(), Caller.Role.BOARD, lists);
        }
        return lists;
    }

    private void add(List<WaitingDecisions.Decision> waiting, Caller.Role decider, Lists lists) {
        for (WaitingDecisions.Decision decision : waiting) {
            boolean ownWork = decision.preparer().isSameAs(visit.caller().actor());
            if (visit.is(decider) && !ownWork) {
                lists.own().add(decision.withPreparer());
            } else if (ownWork || visit.is(Caller.Role.AUDITOR)) {
                lists.others().add(decision.withPreparer());
            }
        }
    }
}
