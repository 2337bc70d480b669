package org.gridsettle.domain.charge;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_REVENUE;
import static org.gridsettle.domain.charge.Charge.HV_REVENUE_ADJUSTMENT;
import static org.gridsettle.domain.charge.Charge.LV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.LV_ACCESS_REVENUE;
import static org.gridsettle.domain.charge.Charge.TRANSITION_CHARGE;
import static org.gridsettle.domain.charge.Determinant.GROSS_LOAD;
import static org.gridsettle.domain.charge.Determinant.LOW_VOLTAGE_GROSS_LOAD;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.rate.AccessRates;
import org.gridsettle.domain.refusal.Fault;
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
        addGrossLoad(day, GROSS_LOAD, Resource::isGrossLoad);
        addGrossLoad(day, LOW_VOLTAGE_GROSS_LOAD, load -> load.isGrossLoad() && load.lowVoltage());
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
        Figure access = inAllAreas(
                HV_ACCESS_CHARGE,
                bill(HV_ACCESS_CHARGE, GROSS_LOAD, AccessRates::hvac).values());
        Figure transition = inAllAreas(
                TRANSITION_CHARGE,
                bill(TRANSITION_CHARGE, GROSS_LOAD, AccessRates::transitionCharge)
                        .values());

        // 10.1(b): what each PTO would have received at its own rate.
        List<Posting> revenues = new ArrayList<>();
        month.byLocation(GROSS_LOAD).forEach((area, loads) -> {
            Figure earned = Figure.sum(month.days(), day -> atOwnRate(day, area));
            Posting revenue = month.monthly(HV_ACCESS_REVENUE, area);
            revenue.post(new PartyId(area), loads.total("all Gross Load", area).negate(), earned.negate());
            revenues.add(revenue);
        });

        // 10.1(c): the difference, by High Voltage Transmission Revenue Requirement.
        Tally<PartyId> requirements = Tally.byParty();
        rates.values().forEach(day -> day.forEach((pto, own) -> requirements.add(pto, own.hvtrr())));
        Figure difference = access.plus(transition)
                .plus(inAllAreas(HV_ACCESS_REVENUE, revenues))
                .negate();
        Tally<PartyId> parts = month.monthly(HV_REVENUE_ADJUSTMENT).split(difference, requirements);
        parts.forEach((pto, part) -> postToPto(HV_REVENUE_ADJUSTMENT, pto.value(), part));
    }

    /** One total for the grid, since a total for each area would tell a PTO about the others. */
    private static Figure inAllAreas(Charge charge, Collection<Posting> areas) {
        Tally<PartyId> amounts = Tally.byParty();
        areas.forEach(area -> amounts.addAll(area.amounts()));
        return amounts.total("all " + charge);
    }

    private Figure atOwnRate(DaySummary day, String area) {
        Figure load = day.byLocation(GROSS_LOAD)
                .getOrDefault(area, Tally.byParty())
                .total("all Gross Load", area, day.date());
        return load.isZero() ? load : load.times(in(area, day.date()).utilitySpecific());
    }

    private void lowVoltage() {
        Map<String, Posting> billed = bill(LV_ACCESS_CHARGE, LOW_VOLTAGE_GROSS_LOAD, AccessRates::lowVoltage);
        billed.forEach((area, charges) -> postToPto(LV_ACCESS_REVENUE, area, charges.offset()));
    }

    /** A service area goes by its PTO's identifier. */
    private void postToPto(Charge charge, String area, Figure amount) {
        month.monthly(charge, area).postAmount(new PartyId(area), amount);
    }

    private Map<String, Posting> bill(Charge charge, Determinant load, Function<AccessRates, Figure> rate) {
        Map<String, Tally<PartyId>> loads = month.byLocation(load);
        Map<String, Posting> postings = new LinkedHashMap<>();
        atDailyRates(load, rate).forEach((area, dollars) -> {
            Tally<PartyId> mwh = requireNonNull(loads.get(area));
            postings.put(area, month.monthly(charge, area).postAll(mwh, dollars));
        });
        return postings;
    }

    /** Rates can change on any day. A day with no load needs none. */
    private Map<String, Tally<PartyId>> atDailyRates(Determinant load, Function<AccessRates, Figure> rate) {
        return month.byLocation(load, (date, area, mwh) -> mwh.isZero() ? mwh : mwh.times(rate.apply(in(area, date))));
    }

    private AccessRates in(String area, LocalDate date) {
        AccessRates inArea = requireNonNull(rates.get(date)).get(new PartyId(area));
        if (inArea == null) {
            throw Month.outdated(date, "transmission.csv", "pto", area);
        }
        return inArea;
    }

    /** A payer may see its Gross Load, but not the readings of loads that other parties schedule. */
    private static void addGrossLoad(Day day, Determinant determinant, Predicate<Resource> counts) {
        Set<PartyId> payForOthers = day.quantities().metered().stream()
                .map(Map.Entry::getKey)
                .filter(load -> counts.test(load) && !load.accessPayer().equals(load.party()))
                .map(Resource::accessPayer)
                .collect(Collectors.toSet());
        EnergyByPlace loads = day.quantities()
                .metered("Gross Load", counts, load -> ptoOf(load).value(), Resource::accessPayer);
        for (String area : loads.places()) {
            day.summary()
                    .add(
                            determinant,
                            area,
                            loads.overDayAt(area)
                                    .map((payer, mwh) -> payForOthers.contains(payer) ? mwh.sealed() : mwh));
        }
    }

    private static PartyId ptoOf(Resource grossLoad) {
        return requireNonNull(grossLoad.serviceArea());
    }

    private static void requireFilings(Day day) {
        Faults faults = new Faults();
        for (Map.Entry<Resource, Series> metered : day.quantities().metered()) {
            Resource load = metered.getKey();
            boolean hasNoRate = load.isGrossLoad() && !day.accessRates().containsKey(ptoOf(load));
            if (hasNoRate && !metered.getValue().overDay().isZero()) {
                faults.add(noFiling(day, load));
            }
        }
        faults.refuseIfAny();
    }

    /** The same words for each day, so that the month's refusal says them once. */
    private static Fault noFiling(Day day, Resource load) {
        PartyId pto = ptoOf(load);
        String when =
                day.market().firstFilingOf(pto).map(from -> " before " + from).orElse("");
        String cause = "this PTO has load (" + load.id() + ") in " + YearMonth.from(day.date())
                + ", but no filing in force in transmission.csv" + when;
        return load.origin().fault("service_area", pto.value(), cause);
    }
}
