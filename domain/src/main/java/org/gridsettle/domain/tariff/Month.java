package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** What one calculator reads at a month's end, and where it writes the monthly lines. */
public final class Month {
    private final MonthData data;
    private final String name;
    private final List<Input> declared;
    private final List<ChargeType> charges;

    /** Works something out from one day's determinant, such as its cost at that day's rate. */
    public interface DailyStep {
        Figure apply(LocalDate date, String location, Figure figure);
    }

    Month(MonthData data, ChargeCalculator calculator) {
        this.data = data;
        name = Declarations.nameOf(calculator);
        declared = calculator.readsAtMonthEnd();
        charges = calculator.charges();
    }

    /** A day that was published earlier has something for which the standing data no longer has a row. */
    public static Refusal outdated(LocalDate date, String file, String column, String value) {
        return new Refusal(
                Fault.absent(
                        file,
                        column,
                        value,
                        "the published settlement of " + date
                                + " needs a row for this, and none is in force now; restore it, or settle that day again first"));
    }

    /** In order. */
    public List<LocalDate> dates() {
        return data.days().dates();
    }

    /** The standing data on one of its days. */
    public DayInputs on(LocalDate date) {
        return new DayInputs(data.on(date), name, declared);
    }

    /** For standing data that changes only on the first of a month. */
    public DayInputs onFirstDay() {
        return on(data.days().first());
    }

    /** Those that have any of these roles on any day of the month. */
    public Set<PartyId> partiesWithRole(Party.Role... anyOf) {
        Declarations.require(declared, StandingInput.ROLES, name);
        return data.market().parties().stream()
                .filter(party -> Arrays.stream(anyOf)
                        .anyMatch(role ->
                                data.market().hasRole(party, role, data.days().month())))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public List<Adjustment> adjustments(Adjustment.Kind kind) {
        Declarations.require(declared, StandingInput.adjustments(kind), name);
        return data.market().adjustments(kind, data.days().first(), data.days().last());
    }

    /** One day's sums, by location. */
    public Map<String, Tally<PartyId>> byLocation(Determinant determinant, LocalDate date) {
        return summary(determinant, date).byLocation(determinant.name(), determinant.title());
    }

    public Map<String, Tally<PartyId>> byLocation(Determinant determinant) {
        return byLocation(determinant, (date, location, figure) -> figure);
    }

    /** The month's sums of a step that is applied to each day's. */
    public Map<String, Tally<PartyId>> byLocation(Determinant determinant, DailyStep step) {
        Map<String, Tally<PartyId>> sums = new TreeMap<>(CodePoints.ORDER);
        for (LocalDate date : dates()) {
            byLocation(determinant, date)
                    .forEach((location, figures) -> sums.computeIfAbsent(location, unused -> Tally.byParty())
                            .addAll(figures.map((party, figure) -> step.apply(date, location, figure))));
        }
        return sums;
    }

    /** One day's sums, over all locations. */
    public Tally<PartyId> everywhere(Determinant determinant, LocalDate date) {
        Tally<PartyId> sums = Tally.byParty();
        byLocation(determinant, date).values().forEach(sums::addAll);
        return sums;
    }

    public Tally<PartyId> everywhere(Determinant... determinants) {
        Tally<PartyId> sums = Tally.byParty();
        for (Determinant determinant : determinants) {
            dates().forEach(date -> sums.addAll(everywhere(determinant, date)));
        }
        return sums;
    }

    /** The month's Demand or Measured Demand in a zone, or in all zones if nobody has any there. */
    public Tally<PartyId> weightsIn(String zone, Determinant determinant) {
        return byLocation(determinant).getOrDefault(zone, Tally.byParty()).orElse(() -> everywhere(determinant));
    }

    public Map<DaySummary.Item, List<Figure>> items(Determinant determinant, LocalDate date) {
        return summary(determinant, date).items(determinant.name());
    }

    public Posting monthly(ChargeType charge, String location) {
        return data.lines()
                .posting(Declarations.requirePosted(charges, charge, Charge.Period.MONTH, name), null, location);
    }

    public Posting monthly(ChargeType charge) {
        return monthly(charge, PostedLines.NO_LOCATION);
    }

    private DaySummary summary(Determinant determinant, LocalDate date) {
        Declarations.require(declared, determinant, name);
        return data.summaryOf(date);
    }
}
