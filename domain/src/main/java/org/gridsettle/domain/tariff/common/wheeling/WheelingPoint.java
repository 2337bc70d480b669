package org.gridsettle.domain.tariff.common.wheeling;

import static org.gridsettle.domain.charge.Charge.WHEELING_HV_CHARGE;
import static org.gridsettle.domain.charge.Charge.WHEELING_HV_REVENUE;
import static org.gridsettle.domain.charge.Charge.WHEELING_LV_CHARGE;
import static org.gridsettle.domain.charge.Charge.WHEELING_LV_REVENUE;

import java.util.function.Function;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.rate.AccessRates;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.common.access.AccessCharges;

/** One day of wheeling at one scheduling point. */
final class WheelingPoint {
    private final Day day;
    private final String point;
    private final Tally<PartyId> owners;

    WheelingPoint(Day day, String point) {
        this.day = day;
        this.point = point;
        this.owners = day.owners(Share.Kind.POINT, point);
    }

    void highVoltage(Hour hour, Tally<PartyId> mwh) {
        Posting charges = day.hourly(WHEELING_HV_CHARGE, hour, point).postAtRate(mwh, () -> rate(AccessRates::hvac));
        if (charges.total().isZero()) {
            return;
        }
        // First to the TAC Areas by ownership, and then within each by revenue requirement.
        Posting revenue = day.hourly(WHEELING_HV_REVENUE, hour, point);
        Tally<String> areas = Tally.byName();
        owners.keys().stream()
                .map(owner -> ratesOf(owner).tacArea())
                .distinct()
                .forEach(area -> areas.add(area, ownersIn(area).total("shares in the TAC Area", area)));
        Tally<String> parts = revenue.split(charges.offset(), areas);
        parts.forEach((area, part) -> revenue.allocateByShares(part.named("TAC Area", area), requirementsIn(area)));
    }

    private Tally<PartyId> requirementsIn(String tacArea) {
        return ownersIn(tacArea).map((owner, share) -> ratesOf(owner).hvtrr());
    }

    private Tally<PartyId> ownersIn(String tacArea) {
        return owners.only(owner -> ratesOf(owner).tacArea().equals(tacArea));
    }

    void lowVoltage(Hour hour, Tally<PartyId> mwh) {
        Posting charges = day.hourly(WHEELING_LV_CHARGE, hour, point);
        charges.postAtRate(mwh, () -> rate(AccessRates::lowVoltage));
        if (!charges.total().isZero()) {
            Posting revenue = day.hourly(WHEELING_LV_REVENUE, hour, point);
            revenue.allocateByShares(charges.offset(), weighted(AccessRates::lowVoltage));
        }
    }

    private Figure rate(Function<AccessRates, Figure> ownersRate) {
        if (owners.keys().isEmpty()) {
            throw new Refusal(Fault.absent(
                    "shares.csv",
                    "subject",
                    point,
                    "energy is wheeled at this point on " + day.date() + ", before it has any owner"));
        }
        Tally<PartyId> parts = weighted(ownersRate);
        return Figure.sum(parts.keys(), parts::of)
                .round(Decimals.PRICE)
                .named("wheeling rate", point)
                .sealed();
    }

    private Tally<PartyId> weighted(Function<AccessRates, Figure> ownersRate) {
        return owners.map((owner, share) -> share.times(ownersRate.apply(ratesOf(owner))));
    }

    private AccessRates ratesOf(PartyId owner) {
        AccessRates rates = day.read(AccessCharges.RATES).get(owner);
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
}
