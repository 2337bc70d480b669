package org.gridsettle.domain.charge;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.rate.AccessRates;
import org.gridsettle.domain.refusal.Faults;

/** Access Charges (7.1) and their disbursement to the Participating TOs (Schedule 3, 10.1), by service area. */
final class AccessCharges {
    private final Month month;
    private final Map<LocalDate, Map<PartyId, AccessRates>> rates = new TreeMap<>();

    private AccessCharges(Month month) {
        this.month = month;
        month.days().forEach(day -> rates.put(day.date(), AccessRates.on(month.market(), day.date())));
    }

    static void summarise(Day day) {
        requireFilings(day);
        day.summary().add(Determinant.GROSS_LOAD, grossLoad(day, Resource::isGrossLoad));
        day.summary()
                .add(
                        Determinant.LOW_VOLTAGE_GROSS_LOAD,
                        grossLoad(day, resource -> resource.isGrossLoad() && resource.lowVoltage()));
    }

    static void settle(Month month) {
        AccessCharges access = new AccessCharges(month);
        access.highVoltage();
        if (month.market().settings().billLowVoltageAccess()) {
            access.lowVoltage();
        }
    }

    private void highVoltage() {
        // 10.1(a): what is billed under 7.1.2.
        List<Posting> postings =
                new ArrayList<>(bill(Charge.HV_ACCESS_CHARGE, Determinant.GROSS_LOAD, AccessRates::hvac)
                        .values());
        postings.addAll(bill(Charge.TRANSITION_CHARGE, Determinant.GROSS_LOAD, AccessRates::transitionCharge)
                .values());

        // 10.1(b): what each PTO would have received at its own rate.
        Map<String, Tally<PartyId>> loads = month.byLocation(Determinant.GROSS_LOAD);
        atDailyRates(Determinant.GROSS_LOAD, AccessRates::utilitySpecific).forEach((area, dollars) -> {
            Posting revenue = month.lines().of(Charge.HV_ACCESS_REVENUE, area);
            revenue.post(
                    new PartyId(area),
                    requireNonNull(loads.get(area))
                            .total("all Gross Load", area)
                            .negate(),
                    dollars.total("all Gross Load at the utility-specific rate", area)
                            .negate());
            postings.add(revenue);
        });

        // 10.1(c): the difference, by High Voltage Transmission Revenue Requirement.
        Tally<PartyId> requirements = Tally.byParty();
        rates.values().forEach(day -> day.forEach((pto, access) -> requirements.add(pto, access.hvtrr())));
        Figure difference = Figure.sum(postings, Posting::total).negate();
        month.lines()
                .of(Charge.HV_REVENUE_ADJUSTMENT)
                .split(difference, requirements)
                .forEach((pto, part) -> month.lines()
                        .of(Charge.HV_REVENUE_ADJUSTMENT, pto.value())
                        .postAmount(pto, part));
    }

    private void lowVoltage() {
        bill(Charge.LV_ACCESS_CHARGE, Determinant.LOW_VOLTAGE_GROSS_LOAD, AccessRates::lowVoltage)
                .forEach((area, charges) -> month.lines()
                        .of(Charge.LV_ACCESS_REVENUE, area)
                        .postAmount(new PartyId(area), charges.offset()));
    }

    private Map<String, Posting> bill(Charge charge, Determinant load, Function<AccessRates, Figure> rate) {
        Map<String, Tally<PartyId>> loads = month.byLocation(load);
        Map<String, Posting> postings = new LinkedHashMap<>();
        atDailyRates(load, rate)
                .forEach((area, dollars) -> postings.put(
                        area, month.lines().of(charge, area).postAll(requireNonNull(loads.get(area)), dollars)));
        return postings;
    }

    /** Rates can change on any day. A day with no load needs none. */
    private Map<String, Tally<PartyId>> atDailyRates(Determinant load, Function<AccessRates, Figure> rate) {
        return month.byLocation(
                load,
                (date, area, mwh) -> mwh.isZero()
                        ? mwh
                        : mwh.times(rate.apply(
                                requireNonNull(requireNonNull(rates.get(date)).get(new PartyId(area))))));
    }

    private static EnergyByPlace grossLoad(Day day, Predicate<Resource> counts) {
        return new EnergyByPlace(
                day.time(),
                "Gross Load",
                day.quantities().metered(),
                resource -> counts.test(resource)
                        ? requireNonNull(resource.serviceArea()).value()
                        : null,
                Resource::accessPayer);
    }

    private static void requireFilings(Day day) {
        Faults faults = new Faults();
        for (Map.Entry<Resource, Series> metered : day.quantities().metered()) {
            Resource load = metered.getKey();
            PartyId pto = load.serviceArea();
            if (load.isGrossLoad()
                    && pto != null
                    && !day.accessRates().containsKey(pto)
                    && !metered.getValue().overDay().isZero()) {
                faults.add(load.origin()
                        .fault(
                                "service_area",
                                pto.value(),
                                "this PTO has load (" + load.id() + ") in " + YearMonth.from(day.date())
                                        + ", but no filing in force in transmission.csv" + firstFiling(day, pto)));
            }
        }
        faults.refuseIfAny();
    }

    /** The same words for each day, so that the month's refusal says them once. */
    private static String firstFiling(Day day, PartyId pto) {
        return day.market().firstFilingOf(pto).map(from -> " before " + from).orElse("");
    }
}
