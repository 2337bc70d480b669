package org.gridsettle.files.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** What the columns of a budget's, a report's or a claim's table hold. Which of them a table needs is not known here. */
final class GivenColumns {
    private static final Set<String> TEXTS = Set.of(
            "resource",
            "party",
            "pto",
            "owner",
            "note",
            "account",
            "constrained_zone",
            "description",
            "item",
            "service",
            "basis",
            "side",
            "cause",
            "real_time",
            "tac_area",
            "docket",
            "federal_register_notice",
            "method_of_allocation");
    private static final Map<String, Quantity> NUMBERS = Map.ofEntries(
            Map.entry("amount", Quantity.MONEY),
            Map.entry("control_area", Quantity.MONEY),
            Map.entry("congestion", Quantity.MONEY),
            Map.entry("ancillary_energy", Quantity.MONEY),
            Map.entry("carryover", Quantity.MONEY),
            Map.entry("forecast_mwh", Quantity.ENERGY),
            Map.entry("cost_share", Quantity.FRACTION),
            Map.entry("existing_hv_trr", Quantity.MONEY),
            Map.entry("new_hv_trr", Quantity.MONEY),
            Map.entry("standby_revenue", Quantity.MONEY),
            Map.entry("lv_trr", Quantity.MONEY),
            Map.entry("cost_shift_cap", Quantity.MONEY),
            Map.entry("gmc_increase", Quantity.MONEY),
            Map.entry("gross_load_mwh", Quantity.ENERGY),
            Map.entry("coverage_requirement", Quantity.FRACTION),
            Map.entry("hour", Quantity.COUNT),
            Map.entry("minutes", Quantity.COUNT),
            Map.entry("min_load_mw", Quantity.POWER),
            Map.entry("heat_rate", Quantity.HEAT_RATE),
            Map.entry("gas_price", Quantity.PRICE),
            Map.entry("avoided_cost", Quantity.PRICE));
    private static final Pattern WITH_UNIT = Pattern.compile("(.{1,40}?) ?[(\\[]([^()\\[\\]]{1,30})[)\\]]");

    /**
     * One heading.
     *
     * @param quantity absent unless it is a known column of numbers
     * @param unit absent unless the heading gives one
     */
    record Heading(
            String name,
            @Nullable Quantity quantity,
            @Nullable Unit unit) {

        boolean isDate() {
            return name.equals("trade_date") || name.equals("effective");
        }

        boolean isKnown() {
            return quantity != null || isDate() || TEXTS.contains(name);
        }
    }

    private GivenColumns() {}

    static Optional<Line> headerIn(List<Line> head) {
        return head.stream()
                .filter(line -> line.cells().stream()
                                .filter(cell -> headingOf(cell).isKnown())
                                .count()
                        >= 2)
                .findFirst();
    }

    static Heading headingOf(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        Quantity withUnit = parts.matches() ? NUMBERS.get(keyword(parts.group(1))) : null;
        Unit unit = withUnit == null || withUnit == Quantity.PRICE
                ? null
                : Unit.of(withUnit, Spelling.squash(parts.group(2)));
        if (unit != null && !unit.average()) {
            return new Heading(keyword(parts.group(1)), withUnit, unit);
        }
        String name = keyword(text);
        return new Heading(name, NUMBERS.get(name), name.endsWith("_mwh") || name.endsWith("_mw") ? Unit.OWN : null);
    }

    static String keyword(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", "_");
    }
}
