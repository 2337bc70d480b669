package org.gridsettle.domain.tariff.common.access;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_REVENUE;
import static org.gridsettle.domain.charge.Charge.HV_REVENUE_ADJUSTMENT;
import static org.gridsettle.domain.charge.Charge.LV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.LV_ACCESS_REVENUE;
import static org.gridsettle.domain.charge.Charge.TRANSITION_CHARGE;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.rate.AccessRates;
import org.gridsettle.domain.rate.Rate;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.DerivedInput;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.metering.EnergyByPlace;
import org.gridsettle.domain.tariff.common.metering.MeteredEnergy;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** Access Charges (7.1) and their disbursement to the Participating TOs (Schedule 3, 10.1), by service area. */
public final class AccessCharges implements ChargeCalculator {
    /** Of each Participating TO that has a filing in force. */
    public static final DerivedInput<Map<PartyId, AccessRates>> RATES = new DerivedInput<>(
            "access rates",
            List.of(StandingInput.FILINGS, StandingInput.TRANSITION_YEAR),
            day -> AccessRates.on(
                    day.read(StandingInput.FILINGS), day.read(StandingInput.TRANSITION_YEAR), day.date()));

    /** By payer and service area. */
    static final Determinant GROSS_LOAD = new Determinant("GROSS_LOAD", "Gross Load");

    static final Determinant LOW_VOLTAGE_GROSS_LOAD =
            new Determinant("LOW_VOLTAGE_GROSS_LOAD", "low voltage Gross Load");

    private final Metering metering;

    public AccessCharges(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofMarket(HV_ACCESS_CHARGE, "round(Σ each day's Gross Load × HVAC)"),
                Rule.ofMarket(TRANSITION_CHARGE, "round(Σ each day's Gross Load × Transition Charge)"),
                Rule.ofMarket(
                        HV_ACCESS_REVENUE,
                        "−round(Σ each day's Gross Load in the service area × utility-specific rate)"),
                Rule.ofMarket(
                        HV_REVENUE_ADJUSTMENT,
                        "−(high voltage access and Transition Charges + high voltage access revenue), shared by HVTRR"),
                Rule.ofMarket(LV_ACCESS_CHARGE, "round(Σ each day's low voltage Gross Load × low voltage rate)"),
                Rule.ofMarket(LV_ACCESS_REVENUE, "−the Low Voltage Access Charges in the service area"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(metering.energy(), StandingInput.FILINGS, StandingInput.FIRST_FILINGS);
    }

    @Override
    public List<Determinant> addsUp() {
        return List.of(GROSS_LOAD, LOW_VOLTAGE_GROSS_LOAD);
    }

    @Override
    public List<Input> readsAtMonthEnd() {
        return List.of(GROSS_LOAD, LOW_VOLTAGE_GROSS_LOAD, RATES, StandingInput.BILL_LOW_VOLTAGE_ACCESS);
    }

    @Override
    public void settleDay(Day day) {
        MeteredEnergy metered = day.read(metering.energy());
        requireFilings(day, metered);
        addGrossLoad(day, metered, GROSS_LOAD, Resource::isGrossLoad);
        addGrossLoad(day, metered, LOW_VOLTAGE_GROSS_LOAD, load -> load.isGrossLoad() && load.lowVoltage());
    }

    @Override
    public void settleMonth(Month month) {
        AccessBilling billing = new AccessBilling(month);
        billing.highVoltage();
        if (month.onFirstDay().read(StandingInput.BILL_LOW_VOLTAGE_ACCESS)) {
            billing.lowVoltage();
        }
    }

    @Override
    public List<Rate> rates(DayInputs day) {
        return Rate.ofAccess(day.read(RATES));
    }

    /** A payer may see its Gross Load, but not the readings of loads that other parties schedule. */
    private static void addGrossLoad(
            Day day, MeteredEnergy metered, Determinant determinant, Predicate<Resource> counts) {
        Set<PartyId> payForOthers = metered.byResource().stream()
                .map(Map.Entry::getKey)
                .filter(load -> counts.test(load) && !load.accessPayer().equals(load.party()))
                .map(Resource::accessPayer)
                .collect(Collectors.toSet());
        EnergyByPlace loads =
                metered.byPlace("Gross Load", counts, load -> ptoOf(load).value(), Resource::accessPayer);
        for (String area : loads.places()) {
            day.add(
                    determinant,
                    area,
                    loads.overDayAt(area).map((payer, mwh) -> payForOthers.contains(payer) ? mwh.sealed() : mwh));
        }
    }

    private static PartyId ptoOf(Resource grossLoad) {
        return requireNonNull(grossLoad.serviceArea());
    }

    private static void requireFilings(Day day, MeteredEnergy energy) {
        Set<PartyId> filed = day.read(StandingInput.FILINGS).stream()
                .map(TransmissionFiling::pto)
                .collect(Collectors.toSet());
        Faults faults = new Faults();
        for (Map.Entry<Resource, Series> metered : energy.byResource()) {
            Resource load = metered.getKey();
            if (load.isGrossLoad()
                    && !filed.contains(ptoOf(load))
                    && !metered.getValue().overDay().isZero()) {
                faults.add(noFiling(day, load));
            }
        }
        faults.refuseIfAny();
    }

    /** The same words for each day, so that the month's refusal says them once. */
    private static Fault noFiling(Day day, Resource load) {
        PartyId pto = ptoOf(load);
        LocalDate first = day.read(StandingInput.FIRST_FILINGS).get(pto);
        String cause = "this PTO has load (" + load.id() + ") in " + YearMonth.from(day.date())
                + ", but no filing in force in transmission.csv" + (first == null ? "" : " before " + first);
        return load.origin().fault("service_area", pto.value(), cause);
    }
}
