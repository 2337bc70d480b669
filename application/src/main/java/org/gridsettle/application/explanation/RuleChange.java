package org.gridsettle.application.explanation;

import java.util.List;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/**
 * How the rules differ between two versions of a day's lines.
 *
 * @param reasons each later edition's own sentence
 * @param charges those whose calculator is not the same
 */
public record RuleChange(EditionId from, EditionId to, List<String> reasons, List<ChargeType> charges) {
    static RuleChange between(EditionId from, EditionId to) {
        List<String> reasons = Tariffs.named(to.tariff()).orElseThrow().editions().stream()
                .filter(edition -> edition.id().number() > Math.min(from.number(), to.number())
                        && edition.id().number() <= Math.max(from.number(), to.number()))
                .map(Edition::change)
                .toList();
        return new RuleChange(from, to, reasons, Tariffs.edition(to).chargesThatDifferFrom(Tariffs.edition(from)));
    }

    public String sentence() {
        return "The rules changed, from " + from + " to "
                + (from.tariff().equals(to.tariff()) ? "edition " + to.number() : to) + ". "
                + String.join(" ", reasons);
    }
}
