package org.gridsettle.domain.proceeding;

import static org.gridsettle.domain.proceeding.Move.AGREE;
import static org.gridsettle.domain.proceeding.Move.APPROVE;
import static org.gridsettle.domain.proceeding.Move.DECIDE;
import static org.gridsettle.domain.proceeding.Move.ENACT;
import static org.gridsettle.domain.proceeding.Move.FILE;
import static org.gridsettle.domain.proceeding.Move.HOLD_WORKSHOP;
import static org.gridsettle.domain.proceeding.Move.MEET;
import static org.gridsettle.domain.proceeding.Move.OBJECT;
import static org.gridsettle.domain.proceeding.Move.POST;
import static org.gridsettle.domain.proceeding.Move.PUBLISH;
import static org.gridsettle.domain.proceeding.Move.RECORD_ORDER;
import static org.gridsettle.domain.proceeding.Move.RECORD_PANEL_DECISION;
import static org.gridsettle.domain.proceeding.Move.REFER_TO_PANEL;
import static org.gridsettle.domain.proceeding.Move.REJECT;
import static org.gridsettle.domain.proceeding.Move.REVISE;
import static org.gridsettle.domain.proceeding.Move.WITHDRAW;
import static org.gridsettle.domain.proceeding.Procedure.Who.ANY_PARTY;
import static org.gridsettle.domain.proceeding.Procedure.Who.APPROVER;
import static org.gridsettle.domain.proceeding.Procedure.Who.BOARD;
import static org.gridsettle.domain.proceeding.Procedure.Who.CLERK;
import static org.gridsettle.domain.proceeding.Procedure.Who.OWNER;
import static org.gridsettle.domain.proceeding.Standing.ACCEPTED;
import static org.gridsettle.domain.proceeding.Standing.APPROVED;
import static org.gridsettle.domain.proceeding.Standing.BEFORE_FERC;
import static org.gridsettle.domain.proceeding.Standing.BEFORE_PANEL;
import static org.gridsettle.domain.proceeding.Standing.DECIDED;
import static org.gridsettle.domain.proceeding.Standing.DISCUSSED;
import static org.gridsettle.domain.proceeding.Standing.DRAFT;
import static org.gridsettle.domain.proceeding.Standing.FILED;
import static org.gridsettle.domain.proceeding.Standing.IN_FORCE;
import static org.gridsettle.domain.proceeding.Standing.IN_MEETING;
import static org.gridsettle.domain.proceeding.Standing.OBJECTED;
import static org.gridsettle.domain.proceeding.Standing.POSTED;
import static org.gridsettle.domain.proceeding.Standing.PUBLISHED;
import static org.gridsettle.domain.proceeding.Standing.REJECTED;
import static org.gridsettle.domain.proceeding.Standing.SUBMITTED;
import static org.gridsettle.domain.proceeding.Standing.WITHDRAWN;

import java.util.List;
import java.util.stream.Stream;

/** The kinds of proceeding, each with its steps and the roles that may take them. The names are stored. */
public enum Procedure {
    BUDGET("Grid Management Charge filing"),
    GMC_ADJUSTMENT("Adjustment of the Grid Management Charge"),
    QUARTERLY_ADJUSTMENT("Quarterly adjustment of the Grid Management Charge"),
    FINANCIAL_REPORT("Financial report"),
    GMC_TRUE_UP("True-up of the Grid Management Charge"),
    FERC_FILING("Revenue requirement filed with FERC"),
    ISO_FILING("Revenue requirement submitted to the ISO"),
    FEDERAL_FILING("Revenue requirement of a federal agency"),
    FERC_ORDER("Revenue requirement ordered by FERC"),
    ACCESS_TRUE_UP("True-up of the Access Charges"),
    TRBA_REVISION("Revision of a balancing account adjustment"),
    REFUND("Refund ordered by FERC"),
    CLAIM("Minimum Load Cost claim");

    /** Schedule 3, 9.2. */
    public static final int DAYS_TO_OBJECT = 60;

    public enum Who {
        /** The party whose proceeding it is. */
        OWNER,
        ANY_PARTY,
        CLERK,
        APPROVER,
        BOARD
    }

    public record Rule(Standing from, Move move, Who who, Standing to) {}

    private final String title;

    Procedure(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isFiling() {
        return this == FERC_FILING || this == ISO_FILING || this == FEDERAL_FILING || this == FERC_ORDER;
    }

    /** A party opens a filing or a claim, and a clerk anything else. */
    public boolean isPartys() {
        return (isFiling() && this != FERC_ORDER) || this == CLAIM;
    }

    public Standing first() {
        return isPartys() ? SUBMITTED : DRAFT;
    }

    public List<Rule> rulesFrom(Standing standing) {
        if (standing.isFinal()) {
            return List.of();
        }
        Stream<Rule> ending = Stream.of(
                new Rule(standing, WITHDRAW, isPartys() ? OWNER : CLERK, WITHDRAWN),
                new Rule(
                        standing,
                        REJECT,
                        own().contains(new Rule(standing, APPROVE, BOARD, APPROVED)) ? BOARD : APPROVER,
                        REJECTED));
        return Stream.concat(own().stream().filter(rule -> rule.from() == standing), ending)
                // A PTO cannot escape a decision by withdrawing what it was about.
                .filter(rule -> rule.move() != WITHDRAW || !(standing == ACCEPTED || standing == BEFORE_FERC))
                .toList();
    }

    private List<Rule> own() {
        return switch (this) {
            // Schedule 1, Part D
            case BUDGET ->
                List.of(
                        new Rule(DRAFT, REVISE, CLERK, DRAFT),
                        new Rule(DRAFT, POST, CLERK, POSTED),
                        new Rule(POSTED, HOLD_WORKSHOP, CLERK, DISCUSSED),
                        new Rule(DISCUSSED, REVISE, CLERK, DISCUSSED),
                        new Rule(DISCUSSED, APPROVE, BOARD, APPROVED),
                        new Rule(APPROVED, FILE, CLERK, FILED),
                        new Rule(FILED, ENACT, APPROVER, IN_FORCE));
            // 8.4
            case GMC_ADJUSTMENT ->
                List.of(
                        new Rule(DRAFT, APPROVE, BOARD, APPROVED),
                        new Rule(APPROVED, FILE, CLERK, FILED),
                        new Rule(FILED, ENACT, APPROVER, IN_FORCE));
            // Schedule 3, 9.1 and 9.3. An objection is for FERC to weigh.
            case FERC_FILING, FEDERAL_FILING ->
                List.of(
                        new Rule(SUBMITTED, OBJECT, ANY_PARTY, SUBMITTED),
                        new Rule(SUBMITTED, RECORD_ORDER, CLERK, ACCEPTED),
                        new Rule(ACCEPTED, RECORD_ORDER, CLERK, ACCEPTED),
                        new Rule(ACCEPTED, ENACT, APPROVER, IN_FORCE));
            case ISO_FILING -> submissionRules();
            // 5.11.6.1
            case CLAIM ->
                List.of(
                        new Rule(SUBMITTED, DECIDE, CLERK, DECIDED),
                        new Rule(DECIDED, DECIDE, CLERK, DECIDED),
                        new Rule(DECIDED, ENACT, APPROVER, IN_FORCE));
            case QUARTERLY_ADJUSTMENT,
                    FERC_ORDER,
                    FINANCIAL_REPORT,
                    GMC_TRUE_UP,
                    ACCESS_TRUE_UP,
                    TRBA_REVISION,
                    REFUND -> List.of(new Rule(DRAFT, ENACT, APPROVER, IN_FORCE));
        };
    }

    /** Schedule 3, 9.2(2). Time alone takes one from published to accepted. */
    private static List<Rule> submissionRules() {
        return List.of(
                new Rule(SUBMITTED, PUBLISH, CLERK, PUBLISHED),
                new Rule(PUBLISHED, OBJECT, ANY_PARTY, OBJECTED),
                new Rule(PUBLISHED, OBJECT, CLERK, OBJECTED),
                new Rule(OBJECTED, OBJECT, ANY_PARTY, OBJECTED),
                new Rule(OBJECTED, MEET, CLERK, IN_MEETING),
                new Rule(IN_MEETING, OBJECT, ANY_PARTY, IN_MEETING),
                new Rule(IN_MEETING, AGREE, CLERK, ACCEPTED),
                new Rule(IN_MEETING, REFER_TO_PANEL, CLERK, BEFORE_PANEL),
                new Rule(BEFORE_PANEL, RECORD_PANEL_DECISION, CLERK, BEFORE_FERC),
                new Rule(BEFORE_FERC, RECORD_ORDER, CLERK, ACCEPTED),
                new Rule(ACCEPTED, ENACT, APPROVER, IN_FORCE));
    }
}
