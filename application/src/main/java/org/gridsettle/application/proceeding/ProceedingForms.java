package org.gridsettle.application.proceeding;

import java.util.List;
import org.gridsettle.application.access.Form;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;

/** The terms of each step of each kind of proceeding. The checks, the portal's forms and the API's schemas all follow it. */
public final class ProceedingForms {
    public static final List<String> PANEL_MEMBERS = List.of("firstMember", "secondMember", "thirdMember");

    private static final Form BUDGET = Form.of("year methodOfAllocation", "coverageRequirement");
    private static final String FIGURES = "tacArea original existingHvTrr grossLoadMwh";
    private static final String OPTIONAL_FIGURES = "newHvTrr standbyRevenue lvTrr costShiftCap gmcIncrease";

    private ProceedingForms() {}

    public static Form of(Procedure procedure, Move move) {
        if (move == Move.OPEN) {
            return opening(procedure);
        }
        boolean hasTerms =
                switch (move) {
                    case REVISE -> procedure == Procedure.BUDGET;
                    case FILE -> procedure == Procedure.BUDGET || procedure == Procedure.GMC_ADJUSTMENT;
                    case DECIDE -> procedure == Procedure.CLAIM;
                    default -> procedure.isFiling();
                };
        return hasTerms ? ofLaterStep(move) : Matter.NO_TERMS;
    }

    /** A step after the opening has the same terms in every kind of proceeding that has that step. */
    public static Form ofLaterStep(Move move) {
        return switch (move) {
            case REVISE -> BUDGET;
            case FILE -> Form.of("docket", "");
            case AGREE, RECORD_PANEL_DECISION -> Form.of("", "effective " + FIGURES + " " + OPTIONAL_FIGURES);
            case RECORD_ORDER -> Form.of("docket effective", FIGURES + " " + OPTIONAL_FIGURES + " subjectToRefund");
            case REFER_TO_PANEL -> Form.of(String.join(" ", PANEL_MEMBERS) + " noFinancialStake", "");
            case DECIDE -> Form.of("", "cause constrainedZone");
            default -> Matter.NO_TERMS;
        };
    }

    /** Whether a step's terms may come in a file, as the one row of a table named {@link GivenTerms#TABLE}. */
    public static boolean takesTermsTable(Procedure procedure, Move move) {
        return (procedure == Procedure.BUDGET && (move == Move.OPEN || move == Move.REVISE))
                || (procedure.isFiling() && move == Move.OPEN);
    }

    private static Form opening(Procedure procedure) {
        return switch (procedure) {
            case BUDGET -> BUDGET;
            case GMC_ADJUSTMENT -> Form.of("from", "");
            case QUARTERLY_ADJUSTMENT -> Form.of("from service", "estimateMwh");
            case FINANCIAL_REPORT -> Form.of("quarter", "");
            case GMC_TRUE_UP -> Form.of("year", "");
            case FERC_FILING -> filing("docket");
            case ISO_FILING -> filing("");
            case FEDERAL_FILING -> filing("docket federalRegisterNotice");
            case FERC_ORDER -> filing("docket party");
            case ACCESS_TRUE_UP -> Form.of("through", "");
            case TRBA_REVISION -> Form.of("party year highForecast lowForecast", "highOpening lowOpening");
            case REFUND -> Form.of("party docket from through method", "interest");
            case CLAIM -> Form.of("month", "");
        };
    }

    private static Form filing(String further) {
        return Form.of("effective " + FIGURES + " " + further, OPTIONAL_FIGURES);
    }
}
