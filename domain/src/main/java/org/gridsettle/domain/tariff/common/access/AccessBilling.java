package org.gridsettle.domain.tariff.common.access;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_REVENUE;
import static org.gridsettle.domain.charge.Charge.HV_REVENUE_ADJUSTMENT;
import static org.gridsettle.domain.charge.Charge.LV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.LV_ACCESS_REVENUE;
import static org.gridsettle.domain.charge.Charge.TRANSITION_CHARGE;
import static org.gridsettle.domain.tariff.common.access.AccessCharges.GROSS_LOAD;
import static org.gridsettle.domain.tariff.common.access.AccessCharges.LOW_VOLTAGE_GROSS_LOAD;
import static org.gridsettle.domain.tariff.common.access.AccessCharges.RATES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.rate.AccessRates;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Posting;

/** One month's Access Charges, from each day's Gross Load and rates. */
final class AccessBilling {
    private final Month month;

    AccessBilling(Month month) {
        this.month = month;
    }

    void highVoltage() {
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
            Figure earned = Figure.sum(month.dates(), date -> atOwnRate(date, area));
            Posting revenue = month.monthly(HV_ACCESS_REVENUE, area);
            revenue.post(new PartyId(area), loads.total("all Gross Load", area).negate(), earned.negate());
            revenues.add(revenue);
        });

        // 10.1(c): the difference, by High Voltage Transmission Revenue Requirement.
        Tally<PartyId> requirements = Tally.byParty();
        month.dates()
                .forEach(date -> month.on(date).read(RATES).forEach((pto, own) -> requirements.add(pto, own.hvtrr())));
        Figure difference = access.plus(transition)
                .plus(inAllAreas(HV_ACCESS_REVENUE, revenues))
                .negate();
        Tally<PartyId> parts = month.monthly(HV_REVENUE_ADJUSTMENT).split(difference, requirements);
        parts.forEach((pto, part) -> postToPto(HV_REVENUE_ADJUSTMENT, pto.value(), part));
    }

    void lowVoltage() {
        Map<String, Posting> billed = bill(LV_ACCESS_CHARGE, LOW_VOLTAGE_GROSS_LOAD, AccessRates::lowVoltage);
        billed.forEach((area, charges) -> postToPto(LV_ACCESS_REVENUE, area, charges.offset()));
    }

    /** One total for the grid, since a total for each area would tell a PTO about the others. */
    private static Figure inAllAreas(ChargeType charge, Collection<Posting> areas) {
        Tally<PartyId> amounts = Tally.byParty();
        areas.forEach(area -> amounts.addAll(area.amounts()));
        return amounts.total("all " + charge);
    }

    private Figure atOwnRate(LocalDate date, String area) {
        Figure load = month.byLocation(GROSS_LOAD, date)
                .getOrDefault(area, Tally.byParty())
                .total("all Gross Load", area, date);
        return load.isZero() ? load : load.times(in(area, date).utilitySpecific());
    }

    /** A service area goes by its PTO's identifier. */
    private void postToPto(ChargeType charge, String area, Figure amount) {
        month.monthly(charge, area).postAmount(new PartyId(area), amount);
    }

    private Map<String, Posting> bill(ChargeType charge, Determinant load, Function<AccessRates, Figure> rate) {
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
        AccessRates inArea = month.on(date).read(RATES).get(new PartyId(area));
        if (inArea == null) {
            throw Month.outdated(date, "transmission.csv", "pto", area);
        }
        return inArea;
    }
}
