package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.number.Fraction;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExplanationTest extends CycleSteps {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final TestMarket autumn = TestMarket.scenario("every-charge-autumn", "2003-10");

    @Test
    void everyLineOfEveryChargeCanBeRecomputedFromWhatStaffSee() {
        published(autumn);
        Set<String> charges = new HashSet<>();
        List<String> explained = new ArrayList<>();

        for (LocalDate date : MarketTime.datesOf(YearMonth.of(2003, 10))) {
            on("2004-02-02");
            for (Map<String, String> statement : rows(auditor(), "/statements?tradeDate=" + date)) {
                for (JsonNode item : explanations(
                        auditor(), statement.get("party"), date + "/explanations?limit=1000&day=2003-10-26")) {
                    JsonNode line = item.get("line");
                    assertThat(recompute(item.get("working")))
                            .as("%s", line)
                            .isEqualTo(Fraction.parse(line.get("amount").asText()));
                    assertThat(item.get("formula").asText()).isNotBlank();
                    assertThat(item.has("withheld")).isFalse();
                    charges.add(line.get("charge").asText());
                    explained.add(line.get("amount").asText());
                }
            }
        }

        assertThat(explained)
                .isEqualTo(autumn.settle().rows("lines.csv").stream()
                        .map(line -> line.get("amount"))
                        .toList());
        assertThat(charges).hasSize(Charge.values().length);
    }

    @Test
    void aLineHasTheSameWorkingAloneAsAmongItsDays() {
        published(autumn);
        Set<String> tried = new HashSet<>();
        for (String day : List.of("2003-10-11", "2003-10-26")) {
            on("2004-02-02");
            for (Map<String, String> statement : rows(auditor(), "/statements?tradeDate=" + day)) {
                String party = statement.get("party");
                for (JsonNode item : explanations(auditor(), party, day + "/explanations?limit=1000")) {
                    String which = "charge=" + item.at("/line/charge").asText() + "&location="
                            + item.at("/line/location").asText();
                    if (item.at("/line/hour").isNumber() && tried.add(party + day + which)) {
                        assertThat(explanations(
                                        auditor(),
                                        party,
                                        day + "/explanations?" + which + "&hour=" + item.at("/line/hour")))
                                .containsExactly(item);
                    }
                }
            }
        }
        assertThat(String.join(" ", tried))
                .contains("UNINSTRUCTED_ENERGY", "SPIN_CHARGE", "SPIN_PAYMENT", "USAGE_CHARGE", "USAGE_REVENUE");
    }

    @Test
    void reservesOfAZoneWithNoDemandAreExplainedByTheOtherZones() {
        preliminary(TestMarket.metered(JULY)
                .reading("LB", DAY, "4", "")
                .add("resources.csv", "GX,generator,A,X,,,,")
                .with(Table.ANCILLARY, "GX," + DAY + "T12:00-07:00,spin,day_ahead,6")
                .with(Table.ANCILLARY_PRICES, "X," + DAY + "T12:00-07:00,spin,day_ahead,10"));

        JsonNode working = explanations(auditor(), "B", DAY + "/explanations?charge=SPIN_CHARGE")
                .get(0)
                .get("working");

        assertThat(recompute(working)).isEqualTo(Fraction.parse("40.00"));
    }

    @Test
    void noParticipantIsShownAnotherPartyOrItsResources() {
        published(autumn);
        List<Map<String, String>> resources = Disk.rows(autumn.files().get("resources.csv"));
        List<String> parties = Disk.rows(autumn.files().get("parties.csv")).stream()
                .map(row -> row.get("party"))
                .toList();
        int recomputed = 0;

        for (String party : parties) {
            on("2004-02-02");
            Set<String> others = new HashSet<>(parties);
            resources.forEach(row -> others.add(row.get("resource")));
            others.remove(party);
            resources.stream()
                    .filter(row -> row.get("party").equals(party))
                    .forEach(row -> others.remove(row.get("resource")));
            for (String day : List.of("2003-10-11", "2003-10-26", "2003-10-31")) {
                for (JsonNode item :
                        explanations(participant(party), party, day + "/explanations?limit=1000&day=2003-10-26")) {
                    // A service area goes by its PTO's id, and the line itself names its location.
                    assertThat(item.get("working").findValuesAsText("name").stream()
                                    .flatMap(name -> Pattern.compile("[ ,]+").splitAsStream(name))
                                    .filter(word -> !word.equals(
                                                    item.at("/line/location").asText())
                                            && others.contains(word)))
                            .as("%s", item.get("line"))
                            .isEmpty();
                    assertThat(item.findValues("parties")).isEmpty();
                    if (!item.has("withheld")) {
                        assertThat(recompute(item.get("working")))
                                .isEqualTo(
                                        Fraction.parse(item.at("/line/amount").asText()));
                        recomputed++;
                    }
                }
            }
        }

        assertThat(recomputed).isPositive();
    }

    @Test
    void aTotalOfFewerThanThreePartiesIsWithheldAndTheExplanationSaysSo() {
        preliminary(TestMarket.metered(JULY)
                .reading("LA", DAY, "101", "")
                .reading("LA", "2004-07-16", "2", "")
                .reading("LB", "2004-07-16", "3", "")
                .reading("LC", "2004-07-16", "4", ""));

        JsonNode ofOne =
                explanations(participant("B"), "B", DAY + "/explanations").get(0);
        JsonNode ofThree = explanations(participant("B"), "B", "2004-07-16/explanations?charge=NEUTRALITY")
                .get(0);

        assertThat(ofOne.get("withheld").asText()).contains("fewer than three parties");
        assertThat(ofOne.findValuesAsText("value"))
                .contains("-418.61", "24.000000")
                .doesNotContain("3000.00", "-3000.00", "172.000000");
        assertThat(explanations(clerk(), "B", DAY + "/explanations").get(0).findValuesAsText("value"))
                .contains("3000.00", "172.000000", "124.000000");
        assertThat(ofThree.has("withheld")).isFalse();
        assertThat(ofThree.findValuesAsText("value"))
                .contains("180.00", "78.000000")
                .doesNotContain("30.00", "90.00", "27.000000");
        assertThat(ofThree.get("section").asText() + " " + ofThree.get("basis").asText())
                .isEqualTo("SABP 3.1.1(c) tariff");
    }

    @Test
    void aMonthlyLineUnfoldsOneDayDownToItsReadingsAsTheyWereThen() {
        long run = preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""))
                .getLong("id");
        done(sendMeterData("A", "LA,2004-07-15T12:00-07:00,60,91"));
        String gmc = "2004-07-31/explanations?charge=GMC_CONTROL_AREA";

        JsonNode folded = explanations(participant("A"), "A", gmc).get(0);
        JsonNode unfolded =
                explanations(participant("A"), "A", gmc + "&day=" + DAY).get(0);

        assertThat(folded.findValuesAsText("day")).hasSize(31);
        assertThat(folded.findValuesAsText("value")).contains("124.000000").doesNotContain("101.000000");
        assertThat(unfolded.findValuesAsText("value")).contains("101.000000").doesNotContain("91.000000");
        assertThat(read(clerk(), "/admin/runs/" + run + "/explanations?party=A&tradeDate=" + DAY + "&hour=13")
                        .getList("items.working.value"))
                .containsExactly("3000.00");
        assertThat(refused(clerk().get(API + "/statements/A/" + gmc + "&day=2004-08-01"), 400))
                .contains("one of 2004-07");
    }

    @Test
    void aComparisonShowsAParticipantOnlyTheInputsThatItMaySee() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        done(sendMeterData("A", "LA,2004-07-15T12:00-07:00,60,91"));
        imported(new TestMarket(JULY)
                .with(Table.PRICES, "Z,2004-07-15T12:00-07:00,60,40,30")
                .with(Table.ADJUSTMENTS, DAY + ",penalty,A,5,,Late data")
                .with(Table.GMC_BUDGET, "2004,om_expenses,2000"));
        JsonPath draft = finalDraft();
        assertThat(read(approver(), "/admin/runs/" + draft.getLong("id") + "/comparison?party=C")
                        .getList("lines.charge"))
                .containsExactly("NEUTRALITY", "GMC_CONTROL_AREA", "GMC_CONGESTION", "GMC_ANCILLARY_ENERGY");
        release(draft);

        JsonPath ofB = read(participant("B"), "/statements/B/" + DAY + "/comparison?from=1&to=2");

        assertThat(ofB.getList("inputs.listed.table")).containsExactly("prices");
        assertThat(ofB.getMap("")).containsEntry("othersInputsChanged", true).containsEntry("difference", "-114.72");
        assertThat(read(participant("A"), "/statements/A/" + DAY + "/comparison")
                        .getList("inputs.listed.table"))
                .containsExactly("meter", "prices", "adjustments");
        assertThat(read(clerk(), "/statements/B/2004-07-31/comparison").getList("inputs.listed.table"))
                .containsExactlyInAnyOrder("meter", "prices", "adjustments", "gmc_budget");
        assertThat(rows(participant("B"), "/statements/B/" + DAY + "/comparison?from=2&to=1"))
                .extracting("charge", "difference")
                .containsExactly(tuple("NEUTRALITY", "114.72"));
        assertThat(read(participant("B"), "/statements/B/2004-07-01/comparison").getList("lines"))
                .isEmpty();
    }

    static JsonNode explanations(RequestSpecification who, String party, String rest) {
        return Disk.io(() -> JSON.readTree(text(who, API + "/statements/" + party + "/" + rest)))
                .get("items");
    }

    /** Uses only the values that are given, and checks each step on the way. */
    static Fraction recompute(JsonNode step) {
        List<Fraction> of = step.path("operands")
                .valueStream()
                .map(ExplanationTest::recompute)
                .toList();
        Fraction stated = Fraction.parse(step.get("value").asText());
        Fraction value =
                switch (step.get("operation").asText()) {
                    case "given" -> stated;
                    case "sum" -> of.stream().reduce(Fraction.ZERO, Fraction::plus);
                    case "difference" -> of.get(0).plus(of.get(1).negate());
                    case "product" -> of.get(0).times(of.get(1));
                    case "quotient" -> of.get(0).dividedBy(of.get(1));
                    case "negation" -> of.get(0).negate();
                    case "magnitude" -> of.get(0).signum() < 0 ? of.get(0).negate() : of.get(0);
                    case "minimum" -> Collections.min(of);
                    case "maximum" -> Collections.max(of);
                    case "rounded" -> round(of.get(0), of.get(1), RoundingMode.HALF_UP);
                    case "rounded_down" -> round(of.get(0), of.get(1), RoundingMode.FLOOR);
                    case "share" ->
                        round(of.get(0).times(of.get(1)).dividedBy(of.get(2)), of.get(3), RoundingMode.DOWN)
                                .plus(of.get(4));
                    default -> throw new AssertionError(step.get("operation"));
                };
        if (!value.equals(stated)) {
            throw new AssertionError(
                    step.path("name") + ": " + step.get("operation") + " of " + of + " is not " + stated);
        }
        return value;
    }

    private static Fraction round(Fraction value, Fraction decimals, RoundingMode mode) {
        return Fraction.of(value.round(decimals.decimal().intValueExact(), mode));
    }
}
