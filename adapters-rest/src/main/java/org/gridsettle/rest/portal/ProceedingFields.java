package org.gridsettle.rest.portal;

import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.ratemaking.access.Refund;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Visit;

/** Asks for the terms and tables of a proceeding's step. What is one of a few is chosen, and a date is picked. */
record ProceedingFields(Visit visit, Docket docket) {
    private static final int YEARS_OFFERED = 10;

    Entry ask(Entry form, Procedure kind, Move move) {
        Matter matter = docket.matterOf(kind);
        Form terms = matter.form(move);
        boolean inFile = ProceedingForms.takesTermsTable(kind, move);
        Set<String> tables = new TreeSet<>(matter.tables(move));
        if (inFile) {
            form.field("file", "file", "The filled template", null);
            if (tables.isEmpty()) {
                form.optional("Or leave this out, and give the figures below");
            }
        }
        Stream.concat(terms.required().stream(), terms.optional().stream()).forEach(term -> {
            boolean chosen = askFor(form, kind, term);
            if (inFile || terms.optional().contains(term)) {
                form.optional(chosen ? (inFile ? "As in the template" : "Not given") : inFile ? "" : "Optional");
            }
        });
        if (!inFile && !tables.isEmpty()) {
            askForTables(form, kind, move, tables);
        }
        if (move.needsWords()) {
            return form.field(
                    "textarea",
                    "text",
                    move == Move.OBJECT || move == Move.REJECT ? "Reason" : "What came of it",
                    null);
        }
        return form.field("textarea", "text", "Note", null).optional("");
    }

    private static void askForTables(Entry form, Procedure kind, Move move, Set<String> tables) {
        if (kind == Procedure.CLAIM && move == Move.OPEN) {
            form.field("file", "file", "The filled template", null);
        } else if (kind == Procedure.CLAIM) {
            form.field("file", "file", "The eligible hours", null)
                    .optional("A sheet or a CSV file named eligible. Leave it out to accept every hour.");
        } else {
            form.field("file", "file", "A file of the figures", null)
                    .optional("A workbook or CSV files, with the " + (tables.size() == 1 ? "table " : "tables ")
                            + String.join(", ", tables));
        }
    }

    /** Returns whether it is a list to choose from. */
    private boolean askFor(Entry form, Procedure kind, String term) {
        String name = Posted.TERM + term;
        String label = term.equals("original") ? "Original Participating TO" : Words.of(term);
        List<?> choices = choicesOf(kind, term);
        if (choices.isEmpty()) {
            form.field(term.matches("effective|from") ? "date" : "text", name, label, null);
        } else {
            // A claim is made once its month is over.
            form.choice(name, label, choices, kind == Procedure.CLAIM && term.equals("month") ? choices.get(1) : null);
        }
        return !choices.isEmpty();
    }

    private List<?> choicesOf(Procedure kind, String term) {
        return switch (term) {
            case "party" -> visit.parties();
            case "service" -> List.of(GmcService.values());
            case "method" -> List.of(Refund.Method.values());
            case "cause" -> List.of(MustOffer.Cause.values());
            case "original", "subjectToRefund", "noFinancialStake" -> List.of(YesOrNo.values());
            case "month", "through" -> pastMonths();
            case "from" -> kind == Procedure.REFUND ? pastMonths() : List.of();
            case "quarter" ->
                pastMonths().stream()
                        .map(month -> month.getYear() + "-Q" + month.get(IsoFields.QUARTER_OF_YEAR))
                        .distinct()
                        .toList();
            default -> List.of();
        };
    }

    private List<YearMonth> pastMonths() {
        YearMonth now = YearMonth.from(visit.today());
        return Stream.iterate(now, month -> month.isAfter(now.minusYears(YEARS_OFFERED)), month -> month.minusMonths(1))
                .toList();
    }
}
