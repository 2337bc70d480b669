package org.gridsettle.rest.portal;

import static org.gridsettle.application.wording.Prose.dollars;
import static org.gridsettle.rest.portal.SentenceParts.count;
import static org.gridsettle.rest.portal.SentenceParts.parties;
import static org.gridsettle.rest.portal.SentenceParts.quoted;
import static org.gridsettle.rest.portal.SentenceParts.said;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;

/** What a second person reads first on a proceeding: what their step does, for how much, and what is unusual. */
record ProceedingReview(Proceeding proceeding, Report report) {

    void addTo(Screen screen, Move move) {
        List<String> unusual = unusual();
        screen.add(Note.lead((ProceedingSteps.sentenceOf(proceeding, move) + " " + amounts()).strip()))
                .add(
                        unusual.isEmpty()
                                ? Note.of(
                                        Cell.Tone.GOOD,
                                        "Nobody has objected, and its figures have not changed since it was opened.")
                                : Note.of(Cell.Tone.WAITING, "What is unusual").listing(unusual));
    }

    private String amounts() {
        return switch (proceeding.procedure()) {
            case BUDGET, GMC_ADJUSTMENT, QUARTERLY_ADJUSTMENT ->
                listed(
                        "The rates for each MWh",
                        "rates",
                        row -> Words.of(row.text("service")) + " $" + said(row.number("rate")));
            case FERC_FILING, ISO_FILING, FEDERAL_FILING, FERC_ORDER ->
                "The yearly revenue requirement is "
                        + signed(Money.sum(
                                rowsOf("figures")
                                        .filter(row -> row.text("term").endsWith("Trr"))
                                        .toList(),
                                row -> row.money("value")))
                        + ".";
            case GMC_TRUE_UP ->
                listed(
                        "Costs less revenue",
                        "outturn",
                        row -> Words.of(row.text("service")) + " " + signed(row.money("deficiency")));
            case ACCESS_TRUE_UP ->
                listed(
                        "Carried into the rates",
                        "carried",
                        row -> row.text("pto") + " " + signed(row.money("difference")));
            case TRBA_REVISION ->
                listed(
                        "The adjustment",
                        "revision",
                        row -> row.text("voltage") + " voltage " + signed(row.money("adjustment")));
            case REFUND ->
                "That is " + signed(Money.sum(rowsOf("payees").toList(), row -> row.money("amount"))) + ", to "
                        + parties(rowsOf("payees")
                                .map(row -> row.text("party"))
                                .distinct()
                                .count()) + ".";
            case CLAIM ->
                "That is " + costOf("eligible") + " of the " + costOf("claimed") + " claimed, for "
                        + rowsOf("eligible").count() + " of "
                        + count(rowsOf("hours").count(), "hour", "hours")
                        + ". It replaces " + costOf("already_recorded") + " in the ISO's own record of those hours.";
            case FINANCIAL_REPORT -> "";
        };
    }

    private List<String> unusual() {
        return proceeding.steps().stream()
                .flatMap(step -> switch (step.move()) {
                    case OBJECT ->
                        Stream.of(Objects.toString(step.party(), "The ISO") + " objected on " + said(step.on()) + ": "
                                + quoted(step.text()));
                    case REVISE, AGREE, RECORD_PANEL_DECISION, RECORD_ORDER ->
                        Stream.of("Its figures may have changed on " + said(step.on()) + ", at the step "
                                + quoted(Words.of(step.move())) + ".");
                    default -> Stream.<String>empty();
                })
                .toList();
    }

    private String listed(String what, String sheet, Function<Sheet.Row, String> words) {
        List<String> parts = rowsOf(sheet).map(words).toList();
        return what + ": " + (parts.isEmpty() ? dollars(Money.ZERO) : String.join("; ", parts)) + ".";
    }

    private String costOf(String item) {
        return signed(
                Money.sum(rowsOf("cost").filter(row -> row.has("item", item)).toList(), row -> row.money("amount")));
    }

    private Stream<Sheet.Row> rowsOf(String name) {
        return report.sheets().stream()
                .filter(sheet -> sheet.name().equals(name))
                .flatMap(sheet -> sheet.rows().stream());
    }

    private static String signed(Money amount) {
        return (amount.signum() < 0 ? "−" : "") + dollars(amount);
    }
}
