package org.gridsettle.rest.portal;

import jakarta.ws.rs.POST;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.rest.page.Link;

/** The step that a budget, a filing or a claim waits for, in words. */
final class ProceedingSteps {
    private ProceedingSteps() {}

    /** Absent unless it is that role's turn. Objecting, revising and ending it are always open, and so are nobody's task. */
    static Optional<Procedure.Rule> next(Docket.Entry entry, Procedure.Who who) {
        return entry.proceeding().procedure().rulesFrom(entry.standing()).stream()
                .filter(rule -> rule.who() == who
                        && rule.to() != rule.from()
                        && !EnumSet.of(Move.OBJECT, Move.REJECT, Move.WITHDRAW).contains(rule.move()))
                .findFirst();
    }

    static Optional<Task> taskOf(Docket.Entry entry, Procedure.Who who) {
        return next(entry, who)
                .map(rule -> Task.of(
                        nameOf(entry.proceeding()),
                        sentenceOf(entry.proceeding(), rule.move()),
                        rule.move().needsSecondPerson() ? "Review" : "Open",
                        rule.move().needsSecondPerson()
                                ? Link.to("/proceedings", entry.proceeding().id())
                                : Link.to("/proceedings", entry.proceeding().id())
                                        .at(Keyword.of(rule.move()))));
    }

    static String nameOf(Proceeding proceeding) {
        return proceeding.procedure().title() + (proceeding.party() == null ? "" : " of " + proceeding.party()) + ", "
                + Prose.readable(proceeding.subject());
    }

    static String sentenceOf(Proceeding proceeding, Move move) {
        return switch (move) {
            case APPROVE ->
                "Approving lets the ISO file it with FERC. No rate changes until an approver then puts it in force.";
            case ENACT -> "Putting it in force " + effectOf(proceeding) + ".";
            case POST -> "Post it for the parties to read.";
            case HOLD_WORKSHOP -> "Hold the workshop with the parties, and record it.";
            case FILE -> "The Board has approved it. File it with FERC, and record that.";
            case PUBLISH -> "Publish it, which opens " + Procedure.DAYS_TO_OBJECT + " days for objections.";
            case MEET -> "There is an objection. Meet the sides, and record that.";
            case AGREE, REFER_TO_PANEL -> "Record what the sides agreed, or refer it to the review panel.";
            case RECORD_PANEL_DECISION -> "Record the review panel's decision, once it is made.";
            case RECORD_ORDER -> "Record FERC's order, once it is made.";
            case DECIDE -> "Decide which of its hours are eligible.";
            case OPEN, REVISE, OBJECT, REJECT, WITHDRAW -> "";
        };
    }

    private static String effectOf(Proceeding proceeding) {
        String owner = Objects.toString(proceeding.party(), "the party");
        return switch (proceeding.procedure()) {
            case BUDGET, GMC_ADJUSTMENT, QUARTERLY_ADJUSTMENT ->
                "sets the Grid Management Charge that every Scheduling Coordinator pays, at the rates in its report";
            case FINANCIAL_REPORT -> "posts the report for every party to read";
            case GMC_TRUE_UP ->
                "settles the year's difference between the ISO's costs and its charges, as its report shares it out";
            case FERC_FILING, ISO_FILING, FEDERAL_FILING, FERC_ORDER, TRBA_REVISION ->
                "changes what " + owner + " recovers, and with it the Access Charges that loads pay";
            case ACCESS_TRUE_UP ->
                "settles the year's Access Charges among the transmission owners, as its report shares them out";
            case REFUND -> "refunds the parties that paid too much, by the amounts in its report";
            case CLAIM -> "pays " + owner + " for the eligible hours in its report, with the month's next run";
        };
    }
}
