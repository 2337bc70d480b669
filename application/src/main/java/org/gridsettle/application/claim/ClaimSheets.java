package org.gridsettle.application.claim;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.claim.ClaimedHour;
import org.gridsettle.domain.claim.EligibleHour;
import org.gridsettle.domain.claim.HourComparison;
import org.gridsettle.domain.claim.UnitHour;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.domain.trading.MustOffer;

/** How a claim's hours are given, stored and shown. Its columns have the names of those of {@code must_offer.csv}. */
final class ClaimSheets {
    static final String RESOURCE = "resource";
    static final String TRADE_DATE = "trade_date";
    static final String HOUR = "hour";
    static final String CAUSE = "cause";
    static final String CONSTRAINED_ZONE = "constrained_zone";
    private static final String MINUTES = "minutes";
    private static final String MIN_LOAD_MW = "min_load_mw";
    private static final String HEAT_RATE = "heat_rate";
    private static final String GAS_PRICE = "gas_price";
    private static final String AVOIDED_COST = "avoided_cost";
    private static final String REAL_TIME = "real_time";

    static final Form CLAIM_COLUMNS =
            new Form(List.of(RESOURCE, TRADE_DATE, HOUR, MINUTES, MIN_LOAD_MW, HEAT_RATE, GAS_PRICE), List.of());

    static final Form DECISION_COLUMNS = new Form(
            List.of(RESOURCE, TRADE_DATE, HOUR),
            List.of(CAUSE, CONSTRAINED_ZONE, AVOIDED_COST, REAL_TIME, MINUTES, MIN_LOAD_MW, HEAT_RATE, GAS_PRICE));

    /** What the template says of each column. */
    static final List<Map.Entry<String, String>> GUIDE = List.of(
            Map.entry(RESOURCE, "The generating unit's identifier"),
            Map.entry(TRADE_DATE, "The Trading Day, as a date or as 2004-07-15"),
            Map.entry(HOUR, "The hour ending, from 1, as on a statement. The day on which the clocks go back has 25."),
            Map.entry(MINUTES, "How many minutes of that hour it ran at minimum load: 5 to 60, in fives"),
            Map.entry(MIN_LOAD_MW, "Its minimum load, in MW"),
            Map.entry(HEAT_RATE, "In Btu/kWh"),
            Map.entry(GAS_PRICE, "In $/MMBtu"));

    private static final SheetLayout<ClaimedHour> MINUTES_CLAIMED = SheetLayout.<UnitHour>named(
                    Claims.HOURS, "The hours claimed")
            .column(RESOURCE, UnitHour::resource)
            .column(TRADE_DATE, UnitHour::date)
            .column(HOUR, hour -> BigDecimal.valueOf(hour.hour()))
            .within(ClaimedHour::unitHour)
            .column(MINUTES, hour -> BigDecimal.valueOf(hour.minutes()));

    static final SheetLayout<ClaimedHour> CLAIMED = MINUTES_CLAIMED
            .column(MIN_LOAD_MW, ClaimedHour::minLoadMw)
            .column(HEAT_RATE, ClaimedHour::heatRate)
            .column(GAS_PRICE, ClaimedHour::gasPrice);

    static final SheetLayout<EligibleHour> ELIGIBLE = CLAIMED.renamed("eligible", "The hours that are eligible")
            .within(EligibleHour::accepted)
            .column(CAUSE, EligibleHour::cause)
            .column(CONSTRAINED_ZONE, EligibleHour::constrainedZone)
            .column(AVOIDED_COST, EligibleHour::avoidedCost)
            .column(REAL_TIME, EligibleHour::realTime);

    static final SheetLayout<HourComparison> COMPARISON = MINUTES_CLAIMED
            .renamed("comparison", "The claim against the ISO's record now")
            .within(HourComparison::claimed)
            .column("recorded_minutes", hour -> BigDecimal.valueOf(hour.recordedMinutes()))
            .column(
                    "recorded_cause",
                    hour -> hour.recordedCauses().stream().map(Keyword::of).collect(Collectors.joining(" ")))
            .column("metered_mwh", HourComparison::meteredMwh)
            .column("finding", ClaimSheets::finding);

    private ClaimSheets() {}

    static UnitHour unitHourGiven(Terms row) {
        return new UnitHour(
                row.text(RESOURCE),
                row.date(TRADE_DATE),
                row.count(HOUR, "0?[1-9]|1[0-9]|2[0-6]", "an hour ending, from 1"));
    }

    static ClaimedHour claimGiven(UnitHour hour, Terms row) {
        return new ClaimedHour(
                hour,
                row.count(MINUTES, "5|[1-5][05]|60", "5 to 60, in fives"),
                row.decimal(MIN_LOAD_MW, Decimals.ENERGY),
                row.decimal(HEAT_RATE, Decimals.FACTOR),
                row.decimal(GAS_PRICE, Decimals.PRICE));
    }

    static EligibleHour decisionGiven(UnitHour hour, Terms row) {
        return new EligibleHour(
                claimGiven(hour, row),
                row.choice(CAUSE, EnumSet.allOf(MustOffer.Cause.class)),
                row.textOr(CONSTRAINED_ZONE, ""),
                row.has(AVOIDED_COST) ? row.decimal(AVOIDED_COST, Decimals.PRICE) : null,
                row.flag(REAL_TIME));
    }

    /** A claimed hour as terms that a decision may correct. */
    static Terms termsOf(ClaimedHour hour) {
        Sheet.Row row = CLAIMED.rowOf(hour);
        return Terms.of(row.values().keySet(), row::text);
    }

    /** What the ISO's record says of an hour, and a claim does not. */
    static Terms findingsOf(MustOffer.Terms recorded) {
        return termsOf(Map.of(
                CONSTRAINED_ZONE, Objects.toString(recorded.constrainedZone(), ""),
                AVOIDED_COST, recorded.avoidedCost().toPlainString(),
                REAL_TIME, Boolean.toString(recorded.realTime())));
    }

    static Terms termsOf(Map<String, String> cells) {
        return Terms.of(cells.keySet(), name -> cells.getOrDefault(name, ""));
    }

    static List<ClaimedHour> readClaimed(List<Sheet> sheets) {
        return CLAIMED.rowsIn(sheets).map(ClaimSheets::claimedHour).toList();
    }

    static List<EligibleHour> readEligible(List<Sheet> sheets) {
        return ELIGIBLE.rowsIn(sheets)
                .map(row -> new EligibleHour(
                        claimedHour(row),
                        row.keyword(CAUSE, MustOffer.Cause.class),
                        row.text(CONSTRAINED_ZONE),
                        row.text(AVOIDED_COST).isEmpty() ? null : row.number(AVOIDED_COST),
                        row.has(REAL_TIME, true)))
                .toList();
    }

    private static ClaimedHour claimedHour(Sheet.Row row) {
        return new ClaimedHour(
                new UnitHour(
                        row.text(RESOURCE),
                        row.date(TRADE_DATE),
                        row.number(HOUR).intValueExact()),
                row.number(MINUTES).intValueExact(),
                row.number(MIN_LOAD_MW),
                row.number(HEAT_RATE),
                row.number(GAS_PRICE));
    }

    private static String finding(HourComparison hour) {
        if (hour.recorded().isEmpty()) {
            return "not recorded";
        }
        String differences = hour.disagreements().stream()
                .map(each -> Keyword.of(each.figure()) + " " + each.recorded().toPlainString())
                .collect(Collectors.joining(", "));
        return differences.isEmpty() ? "agrees" : "recorded with " + differences;
    }
}
