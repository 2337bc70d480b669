package org.gridsettle.application.claim;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.ProceedingStore;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.claim.ClaimPeriod;
import org.gridsettle.domain.claim.ClaimedHour;
import org.gridsettle.domain.claim.EligibleHour;
import org.gridsettle.domain.claim.HourComparison;
import org.gridsettle.domain.claim.UnitHour;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;

/** The proceeding for a Minimum Load Cost claim. A Scheduling Coordinator claims hours, a clerk decides which are eligible and why, and an approver enters them. */
public record Claims(MustOfferRecord record, ProceedingStore proceedings, Calendars calendars, Inputs inputs)
        implements Matter {
    public static final String HOURS = "hours";

    /** The invoice template, which is the same for all. */
    public Report template(Caller caller) {
        caller.scope(null);
        return new Report(
                inputs.outline().settings().name(),
                "Minimum Load Cost invoice",
                ClaimSheets.GUIDE,
                List.of(ClaimSheets.CLAIMED.renamed(HOURS, "Hours").write(List.of())),
                List.of(
                        "Fill in the sheet named hours, with one row for each unit and hour of one month. It is due by the 15th Business Day after that month (5.11.6.1)."));
    }

    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.CLAIM, move);
    }

    @Override
    public Set<String> tables(Move move) {
        return move == Move.OPEN ? Set.of(HOURS) : move == Move.DECIDE ? Set.of(ClaimSheets.ELIGIBLE.name()) : Set.of();
    }

    @Override
    public Opening open(Request request) {
        PartyId party = requireNonNull(request.party());
        YearMonth month = request.terms().month("month");
        Market market = inputs.newest().market();
        Tariff tariff = Tariffs.inForce(market.settings(), month);
        Disallowed.unless(
                tariff.tables().contains(ResultTable.MUST_OFFER),
                Obstacle.OTHER_TARIFF,
                month + " is under the " + tariff.name() + " tariff, which has no Minimum Load Costs to claim.");
        Disallowed.unless(
                market.hasRole(party, Party.Role.SC, month),
                Obstacle.PARTY_NOT_ELIGIBLE,
                "Only a Scheduling Coordinator of " + month + " claims Minimum Load Costs.");
        LocalDate today = inputs.today(market.settings());
        ClaimPeriod period = new ClaimPeriod(month);
        period.requireInTime(
                today,
                deadline ->
                        calendars.binding(market.settings(), month.getYear()).date(deadline));
        SortedMap<UnitHour, ClaimedHour> hours = new TreeMap<>();
        Map<LocalDate, TradingDay> days = new HashMap<>();
        request.rows(HOURS, ClaimSheets.CLAIM_COLUMNS, row -> {
            UnitHour hour = ClaimSheets.unitHourGiven(row);
            LocalDate date = hour.date();
            row.text(
                    ClaimSheets.TRADE_DATE,
                    unused -> period.covers(date, today),
                    "a past day of " + month + ", from " + ClaimPeriod.FIRST_DAY + " on");
            Resource unit = market.resourceOn(hour.resource(), date);
            row.text(
                    ClaimSheets.RESOURCE,
                    unused -> unit != null && unit.party().equals(party) && unit.type() == ResourceType.GENERATOR,
                    "a generator that was yours on " + date);
            int length = days.computeIfAbsent(date, market.settings().time()::day)
                    .hours()
                    .size();
            row.text(
                    ClaimSheets.HOUR,
                    unused -> hour.hour() <= length && !hours.containsKey(hour),
                    "one of that day's " + length + " hours, once");
            hours.put(hour, ClaimSheets.claimGiven(hour, row));
            return hour;
        });
        return new Opening(month.toString(), party, List.of(ClaimSheets.CLAIMED.write(hours.values())));
    }

    /** With a cause and no table, all the hours are eligible. Otherwise those that the table lists are, as it corrects them. */
    @Override
    public List<Sheet> move(Proceeding proceeding, Request request) {
        SortedMap<UnitHour, Terms> claimed = new TreeMap<>();
        ClaimSheets.readClaimed(proceedings.sheets(proceeding.id()))
                .forEach(hour -> claimed.put(hour.unitHour(), ClaimSheets.termsOf(hour)));
        record.termsOf(claimed.keySet())
                .forEach((hour, recorded) -> claimed.merge(hour, ClaimSheets.findingsOf(recorded), Terms::with));
        Terms common = ClaimSheets.termsOf(Map.of(
                ClaimSheets.CAUSE, request.terms().textOr("cause", ""),
                ClaimSheets.CONSTRAINED_ZONE, request.terms().textOr("constrainedZone", "")));
        SortedMap<UnitHour, EligibleHour> eligible = new TreeMap<>();
        if (request.tables().isEmpty()) {
            claimed.forEach((hour, terms) -> eligible.put(hour, ClaimSheets.decisionGiven(hour, terms.with(common))));
        } else {
            request.rows(ClaimSheets.ELIGIBLE.name(), ClaimSheets.DECISION_COLUMNS, row -> {
                UnitHour hour = ClaimSheets.unitHourGiven(row);
                row.text(
                        ClaimSheets.HOUR,
                        unused -> claimed.containsKey(hour) && !eligible.containsKey(hour),
                        "an hour that is claimed, once");
                eligible.put(
                        hour,
                        ClaimSheets.decisionGiven(
                                hour,
                                requireNonNull(claimed.get(hour)).with(common).with(row)));
                return hour;
            });
        }
        Faults faults = new Faults();
        record.read(List.copyOf(eligible.values()), inputs.newest().market(), faults);
        faults.refuseIfAny();
        return List.of(ClaimSheets.ELIGIBLE.write(eligible.values()));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        List<EligibleHour> eligible = ClaimSheets.readEligible(proceedings.sheets(proceeding.id()));
        Market market = inputs.newest().market();
        eligible.stream()
                .map(EligibleHour::unitHour)
                .forEach(hour -> Disallowed.unless(
                        Optional.ofNullable(market.resourceOn(hour.resource(), hour.date()))
                                .filter(unit -> unit.party().equals(proceeding.owner()))
                                .isPresent(),
                        Obstacle.OUT_OF_DATE,
                        hour.resource() + " is no longer the claimant's on " + hour.date()
                                + ". Decide the claim again."));
        record.replace(proceeding, eligible);
        return List.of();
    }

    /** The claim against the ISO's own record and the meter, day by day, and what it comes to. */
    @Override
    public List<Sheet> workingSheets(Proceeding proceeding) {
        Snapshot newest = inputs.newest();
        List<HourComparison> comparisons = new ArrayList<>();
        List<Sheet> stored = proceedings.sheets(proceeding.id());
        ClaimSheets.readClaimed(stored).stream()
                .collect(Collectors.groupingBy(hour -> hour.unitHour().date(), TreeMap::new, Collectors.toList()))
                .forEach((date, hours) -> {
                    TradingDay day = newest.market().settings().time().day(date);
                    DayResults results = newest.results().apply(date);
                    hours.forEach(hour -> comparisons.add(HourComparison.of(hour, results, day)));
                });
        return List.of(
                ClaimSheets.COMPARISON.write(comparisons),
                new ClaimCosts(newest.market().settings()).of(comparisons, ClaimSheets.readEligible(stored)));
    }
}
