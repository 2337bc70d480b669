package org.gridsettle.rest.explanation;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.explanation.Comparisons;
import org.gridsettle.application.explanation.RuleChange;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.statement.LineChange;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.input.ChangesJson;
import org.gridsettle.rest.statement.LineJson;
import org.gridsettle.rest.statement.StatementJson;
import org.jspecify.annotations.Nullable;

/**
 * How two versions of a party's lines differ.
 *
 * @param inputs the changes under them that the reader may see
 * @param othersInputsChanged whether other parties' inputs, which it may not see, changed too
 */
@RegisterForReflection
public record ComparisonJson(
        String party,
        @Nullable StatementJson from,
        @Nullable StatementJson to,
        Decimal before,
        Decimal after,
        Decimal difference,
        List<LineChangeJson> lines,
        ChangesJson inputs,
        boolean othersInputsChanged,
        List<RuleChangeJson> rules) {

    /** The two versions were settled under different editions of the rules. The charges are those whose formula differs. */
    public record RuleChangeJson(String tariff, int fromEdition, int toEdition, String reason, List<String> charges) {
        static RuleChangeJson of(RuleChange change) {
            return new RuleChangeJson(
                    change.to().tariff(),
                    change.from().number(),
                    change.to().number(),
                    change.sentence(),
                    change.charges().stream().map(ChargeType::name).toList());
        }
    }

    /** An amount is absent on the side that has no such line. */
    public record LineChangeJson(
            LocalDate tradeDate,
            String charge,
            @Nullable Integer hour,
            String location,
            @Nullable Decimal quantityBefore,
            @Nullable Decimal quantityAfter,
            @Nullable Decimal priceBefore,
            @Nullable Decimal priceAfter,
            @Nullable Boolean estimatedBefore,
            @Nullable Boolean estimatedAfter,
            @Nullable Decimal before,
            @Nullable Decimal after,
            Decimal difference) {
        static LineChangeJson of(LineChange change) {
            Line line = change.line();
            Optional<LineJson> was = Optional.ofNullable(change.before()).map(LineJson::of);
            Optional<LineJson> is = Optional.ofNullable(change.after()).map(LineJson::of);
            return new LineChangeJson(
                    line.tradeDate(),
                    line.chargeType().name(),
                    line.hour(),
                    line.location(),
                    was.map(LineJson::quantity).orElse(null),
                    is.map(LineJson::quantity).orElse(null),
                    was.map(LineJson::price).orElse(null),
                    is.map(LineJson::price).orElse(null),
                    was.map(LineJson::estimated).orElse(null),
                    is.map(LineJson::estimated).orElse(null),
                    was.map(LineJson::amount).orElse(null),
                    is.map(LineJson::amount).orElse(null),
                    Decimal.of(change.difference()));
        }
    }

    static ComparisonJson of(
            Comparisons.Comparison comparison, @Nullable StatementJson from, @Nullable StatementJson to) {
        return new ComparisonJson(
                comparison.party().value(),
                from,
                to,
                Decimal.of(comparison.before()),
                Decimal.of(comparison.after()),
                Decimal.of(comparison.after().minus(comparison.before())),
                comparison.lines().stream().map(LineChangeJson::of).toList(),
                ChangesJson.of(comparison.inputs()),
                comparison.othersInputs(),
                comparison.rules().stream().map(RuleChangeJson::of).toList());
    }

    /** The CSV has the lines. */
    Response respond(FormatParameters format, Lists lists) {
        return format.among(Format.JSON, Format.CSV) == Format.JSON
                ? Format.json(this)
                : Format.CSV.download(
                        format.names().of("comparison"), out -> lists.write(LineChangeJson.class, lines.stream(), out));
    }
}
