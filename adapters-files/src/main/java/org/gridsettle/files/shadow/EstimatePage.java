package org.gridsettle.files.shadow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.application.explanation.StepWords;
import org.gridsettle.application.shadow.EstimateTotals;
import org.gridsettle.application.shadow.HourlyProfile;
import org.gridsettle.application.shadow.OwnEstimate;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.number.Money;
import org.gridsettle.files.pdf.Print;

/** The estimate as a page: its totals, its largest resources' charts, and the working of its largest lines. */
public final class EstimatePage {
    private static final int MOST_CHARTS = 4;
    private static final String STYLE = """
            body{font:15px/1.5 system-ui,sans-serif;color:#1c2530;background:#f5f6f8;margin:0}
            main{max-width:1040px;margin:auto;padding:16px}h1{margin:.4em 0 0}h2{margin:0 0 .5em;font-size:1.15em}
            section{background:#fff;border:1px solid #dde1e6;border-radius:8px;padding:16px;margin:16px 0;overflow-x:auto}
            p,li,figcaption{color:#46525f}.net{font-size:1.6em;font-weight:600;color:#1c2530;margin:0 0 .4em}
            table{border-collapse:collapse;width:100%;font-variant-numeric:tabular-nums}
            th,td{padding:4px 10px;text-align:right;border-bottom:1px solid #e8ebee}td{white-space:nowrap}
            th:first-child{text-align:left}tbody th{font-weight:400;white-space:nowrap}thead th{vertical-align:bottom}tfoot{font-weight:600}
            figure{margin:0 0 12px;min-width:640px}svg{width:100%}svg text{font-size:12px;fill:#46525f}
            .grid{stroke:#e8ebee}.zero{stroke:#8a96a3}.energy{--c:#8fb8de}path.energy{fill:var(--c)}
            .price{fill:none;stroke:var(--c);stroke-width:1.3;stroke-linecap:round;stroke-linejoin:round}
            .day_ahead{--c:#1c2530}.fifteen_minute{--c:#c2500f}.five_minute{--c:#7b3fa0}.hourly{--c:#1a7f4b}
            .key{margin-left:12px;font-size:.9em;white-space:nowrap}
            .key:before{content:"";display:inline-block;width:10px;height:10px;margin-right:5px;background:var(--c)}
            summary{cursor:pointer}details details,details p{margin:0 0 0 20px}section>details{padding:4px 0;border-bottom:1px solid #e8ebee}
            summary b{float:right;font-variant-numeric:tabular-nums}
            """;

    private final Html html = new Html();
    private final OwnEstimate estimate;
    private final EstimateTotals totals;

    private EstimatePage(OwnEstimate estimate, EstimateTotals totals) {
        this.estimate = estimate;
        this.totals = totals;
    }

    public static void write(OwnEstimate estimate, EstimateTotals totals, OutputStream out) {
        try {
            out.write(new EstimatePage(estimate, totals).whole().getBytes(UTF_8));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private String whole() {
        LocalDate last = estimate.days().last();
        String whose = estimate.market().parties().stream()
                .map(party -> estimate.market().nameOf(party, last).orElseThrow())
                .collect(Collectors.joining(", "));
        html.add(
                        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">")
                .add("<title>Settlement estimate, {}</title>\n<style>", estimate.days())
                .add(STYLE)
                .add(
                        "</style>\n<main><h1>Settlement estimate</h1><p>{}, {}. Amounts are in US dollars. Positive ones are owed by you, and negative ones to you.</p>\n",
                        whose,
                        estimate.days());
        byCharge();
        totals.resourcesByTurnover().stream()
                .limit(MOST_CHARTS)
                .flatMap(id -> estimate.profileOf(id).stream())
                .forEach(this::charts);
        byDay();
        html.add(
                "<section><h2>The largest lines</h2><p>Open one to see its working. Each step is worked out from those under it.</p>\n");
        totals.largestLines().stream().map(estimate::explain).forEach(this::working);
        html.add("</section>\n<section><h2>What is left out</h2><ul>");
        EstimateText.leftOut(estimate).forEach(sentence -> html.add("<li>{}</li>", sentence));
        html.add(
                        "</ul><p>Every formula is Gridsettle's assumption. The codes are those of the CAISO charges that play the same part, ")
                .add("and are no claim that a real statement will agree.</p></section>\n");
        if (!estimate.warnings().isEmpty()) {
            html.add("<section><h2>Warnings</h2><ul>");
            estimate.warnings().forEach(warning -> html.add("<li>{}</li>", warning));
            html.add("</ul></section>\n");
        }
        return html.add("</main></html>\n").toString();
    }

    private void byCharge() {
        Money net = totals.net();
        html.add(
                        "<section><p class=\"net\">{} ${}</p>",
                        net.signum() < 0 ? "You are owed" : "You owe",
                        Print.money(net.abs()))
                .add("<table><thead><tr><th>Charge</th><th>Amount ($)</th></tr></thead><tbody>");
        totals.byCharge()
                .forEach((charge, amount) -> html.add(
                        "<tr><th>{}</th><td>{}</td></tr>\n", EstimateText.titleOf(charge), Print.money(amount)));
        html.add("</tbody><tfoot><tr><th>All of these</th><td>{}</td></tr></tfoot></table>", Print.money(net));
        if (totals.estimatedLines() > 0) {
            html.add(
                    "<p>{} of the {} lines rest on readings that are missing, or marked as estimated.</p>",
                    totals.estimatedLines(),
                    totals.lines());
        }
        html.add("</section>\n");
    }

    private void charts(HourlyProfile profile) {
        html.add("<section tabindex=\"0\"><h2>{}: energy against prices</h2>", profile.resource());
        EnergyChart.ofAverageDay(html, profile);
        EnergyChart.ofEachHour(html, profile);
        html.add("</section>\n");
    }

    private void byDay() {
        Set<ChargeType> charges = totals.byCharge().keySet();
        html.add("<section tabindex=\"0\"><h2>By day and charge ($)</h2><table><thead><tr><th>Trading day</th>");
        charges.forEach(charge -> html.add("<th>{}</th>", EstimateText.titleOf(charge)));
        html.add("<th>Net</th></tr></thead><tbody>\n");
        totals.byDay().forEach((date, amounts) -> row(date, charges, amounts));
        html.add("</tbody><tfoot>");
        row("All days", charges, totals.byCharge());
        html.add("</tfoot></table><p>Monthly charges stand on the last day.</p></section>\n");
    }

    private void row(Object heading, Set<ChargeType> charges, Map<ChargeType, Money> amounts) {
        html.add("<tr><th>{}</th>", heading);
        charges.forEach(charge -> html.add(
                "<td>{}</td>",
                Optional.ofNullable(amounts.get(charge)).map(Print::money).orElse("")));
        html.add("<td>{}</td></tr>\n", Print.money(Money.sum(amounts.values())));
    }

    private void working(Explanations.Explained explained) {
        html.add(
                "<details><summary>{} <b>{}</b></summary><p>Rule: {}</p>",
                EstimateText.nameOf(explained.line()),
                Print.money(explained.line().amount()),
                explained.formula());
        step("The result", explained.working(), true);
        html.add("</details>\n");
    }

    private void step(String name, Explanation step, boolean open) {
        List<Explanation> uses = StepWords.named(step).toList();
        if (uses.isEmpty()) {
            html.add("<p>{}</p>", EstimateText.stepInWords(name, step));
            return;
        }
        html.add(
                open ? "<details open><summary>{}</summary>" : "<details><summary>{}</summary>",
                EstimateText.stepInWords(name, step));
        uses.forEach(used -> step(StepWords.nameOf(used), used, false));
        html.add("</details>");
    }
}
