package org.gridsettle.domain.charge;

import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.rate.AccessRates;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** Wheeling Out and Wheeling Through (SABP 3.1(f)), by scheduling point and hour. The formulas are our assumption. */
final class Wheeling {
    private final Day day;
    private final String point;
    private final Tally<PartyId> owners;

    private Wheeling(Day day, String point) {
        this.day = day;
        this.point = point;
        this.owners = Owners.of(day.market(), Share.Kind.POINT, point);
    }

    static void settle(Day day) {
        EnergyByPlace all = wheeled(day, Resource::isWheeled);
        EnergyByPlace low = wheeled(day, resource -> resource.isWheeled() && resource.lowVoltage());
        for (String point : all.places()) {
            Wheeling wheeling = new Wheeling(day, point);
            for (Hour hour : day.hours()) {
                wheeling.highVoltage(hour, all.at(point, hour));
                wheeling.lowVoltage(hour, low.at(point, hour));
            }
        }
    }

    private void highVoltage(Hour hour, Tally<PartyId> mwh) {
        Figure owed = day.lines()
                .hourly(Charge.WHEELING_HV_CHARGE, hour, point)
                .postAtRate(mwh, () -> rate(AccessRates::hvac))
                .offset();
        if (owed.isZero()) {
            return;
        }
        Posting revenue = day.lines().hourly(Charge.WHEELING_HV_REVENUE, hour, point);
        Tally<String> areas = Tally.byName();
        owners.forEach((owner, share) -> areas.add(ratesOf(owner).tacArea(), share));
        revenue.split(owed, areas)
                .forEach((area, part) -> revenue.allocateByShares(
                        part.named("the TAC Area's part", area),
                        owners.only(owner -> ratesOf(owner).tacArea().equals(area))
                                .map((owner, share) -> ratesOf(owner).hvtrr())));
    }

    private void lowVoltage(Hour hour, Tally<PartyId> mwh) {
        Figure owed = day.lines()
                .hourly(Charge.WHEELING_LV_CHARGE, hour, point)
                .postAtRate(mwh, () -> rate(AccessRates::lowVoltage))
                .offset();
        if (!owed.isZero()) {
            day.lines()
                    .hourly(Charge.WHEELING_LV_REVENUE, hour, point)
                    .allocateByShares(owed, weighted(AccessRates::lowVoltage));
        }
    }

    private Figure rate(Function<AccessRates, Figure> ownersRate) {
        Tally<PartyId> parts = weighted(ownersRate);
        return Figure.sum(parts.keys(), parts::of).round(Decimals.PRICE).named("wheeling rate", point);
    }

    private Tally<PartyId> weighted(Function<AccessRates, Figure> ownersRate) {
        return owners.map((owner, share) -> share.times(ownersRate.apply(ratesOf(owner))));
    }

    private AccessRates ratesOf(PartyId owner) {
        AccessRates rates = day.accessRates().get(owner);
        if (rates == null) {
            throw new Refusal(Fault.absent(
                    "transmission.csv",
                    "pto",
                    owner.value(),
                    "this PTO owns part of " + point + ", where energy is wheeled on " + day.date()
                            + ", but has no filing in force"));
        }
        return rates;
    }

    private static EnergyByPlace wheeled(Day day, Predicate<Resource> counts) {
        return new EnergyByPlace(
                day.time(),
                "wheeled energy",
                day.quantities().metered(),
                resource -> counts.test(resource) ? resource.point() : null,
                Resource::party);
    }
}
