package org.gridsettle.files.shadow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.application.explanation.StepWords;
import org.gridsettle.application.shadow.OwnEstimate;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.files.pdf.Print;

/** The sentences that the page and the terminal share, and a working as text. */
public final class EstimateText {
    private EstimateText() {}

    public static List<String> leftOut(OwnEstimate estimate) {
        List<String> sentences = new ArrayList<>();
        estimate.chargesWithoutRate()
                .forEach((charge, setting) ->
                        sentences.add(charge.name() + ", since market.csv does not set " + setting + "."));
        sentences.add("Charges that need other parties' data, or that the ISO sets: "
                + estimate.chargesOfWholeMarket().stream().map(ChargeType::name).collect(Collectors.joining(", "))
                + ".");
        return sentences;
    }

    /** Such as "Day-ahead energy (6011) of ALDER at BATTERY, 2023-06-01, hour 18". */
    public static String nameOf(Line line) {
        return titleOf(line.chargeType()) + " of " + line.party()
                + (line.location().isEmpty() ? "" : " at " + line.location()) + ", "
                + (line.chargeType().isMonthly() ? "up to " : "") + line.tradeDate()
                + (line.hour() == null ? "" : ", hour " + line.hour());
    }

    public static String titleOf(ChargeType charge) {
        return charge.title() + (charge.code().isEmpty() ? "" : " (" + charge.code() + ")");
    }

    /** Each step stands under the one that uses it. */
    public static List<String> workingOf(Explanations.Explained explained) {
        List<String> lines = new ArrayList<>(List.of(
                nameOf(explained.line()) + ": " + Print.money(explained.line().amount()),
                "Rule: " + explained.formula(),
                ""));
        addStep(lines, "The result", explained.working(), "");
        return lines;
    }

    static String stepInWords(String name, Explanation step) {
        String arithmetic = step.operands().isEmpty() ? "" : StepWords.arithmetic(step);
        String value = StepWords.valueOf(step);
        return name + ": " + (arithmetic.isEmpty() || arithmetic.equals(value) ? "" : arithmetic + " = ") + value
                + (step.estimated() ? " (estimated)" : "");
    }

    private static void addStep(List<String> lines, String name, Explanation step, String indent) {
        lines.add(indent + stepInWords(name, step));
        StepWords.named(step).forEach(used -> addStep(lines, StepWords.nameOf(used), used, indent + "  "));
    }
}
