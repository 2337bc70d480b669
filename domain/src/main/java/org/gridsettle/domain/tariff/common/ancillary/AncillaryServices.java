package org.gridsettle.domain.tariff.common.ancillary;

import static org.gridsettle.domain.charge.Charge.NON_SPIN_CHARGE;
import static org.gridsettle.domain.charge.Charge.NON_SPIN_PAYMENT;
import static org.gridsettle.domain.charge.Charge.REG_DOWN_CHARGE;
import static org.gridsettle.domain.charge.Charge.REG_DOWN_PAYMENT;
import static org.gridsettle.domain.charge.Charge.REG_UP_CHARGE;
import static org.gridsettle.domain.charge.Charge.REG_UP_PAYMENT;
import static org.gridsettle.domain.charge.Charge.REPLACEMENT_CHARGE;
import static org.gridsettle.domain.charge.Charge.REPLACEMENT_PAYMENT;
import static org.gridsettle.domain.charge.Charge.SPIN_CHARGE;
import static org.gridsettle.domain.charge.Charge.SPIN_PAYMENT;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.trading.AncillaryService;

/** Ancillary Services (SABP 3.1(c)), by zone, hour and service. The formulas are our assumption. */
public final class AncillaryServices implements ChargeCalculator {
    private static final Figure HALF = Figure.given(new BigDecimal("0.5"));

    private final Metering metering;
    private final List<Determinant> gmcVolume;

    /** For a tariff whose Grid Management Charge does not depend on who purchased what. */
    public AncillaryServices(Metering metering) {
        this.metering = metering;
        this.gmcVolume = List.of();
    }

    /** Also adds what each party sold, purchased and provided itself to the volume of 8.3.3. */
    public AncillaryServices(Metering metering, Determinant gmcVolume) {
        this.metering = metering;
        this.gmcVolume = List.of(gmcVolume);
    }

    @Override
    public List<Rule> rules() {
        return Arrays.stream(AncillaryService.values())
                .flatMap(
                        service -> Stream.of(
                                Rule.ofParty(paymentOf(service), "−round(Σ awarded MW × that market's price)"),
                                Rule.ofLocation(
                                        chargeOf(service),
                                        "the service's payments, shared by purchases: obligation by Demand, less effective self-provision")))
                .toList();
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(StandingInput.RESOURCES, ResultTable.ANCILLARY, ResultTable.ANCILLARY_PRICES, metering.demand());
    }

    @Override
    public List<Determinant> addsUp() {
        return gmcVolume;
    }

    @Override
    public void settleDay(Day day) {
        AncillaryOffer.byServiceAndZone(day)
                .forEach((service, zones) -> zones.forEach((zone, offers) -> {
                    for (Hour hour : day.hours()) {
                        if (day.wants(paymentOf(service), hour, zone) || day.wants(chargeOf(service), hour, zone)) {
                            settle(day, new AncillaryAuction(service, zone, hour, offers));
                        }
                    }
                }));
    }

    private void settle(Day day, AncillaryAuction auction) {
        if (auction.isEmpty()) {
            return;
        }
        String zone = auction.zone();
        Hour hour = auction.hour();
        Posting payments = day.hourly(paymentOf(auction.service()), hour, zone)
                .postAll(auction.awarded().negate(), auction.worth().negate());
        if (!day.wants(chargeOf(auction.service()), hour, zone)) {
            return;
        }
        Posting charges = day.hourly(chargeOf(auction.service()), hour, zone);
        Supplier<Tally<PartyId>> demand = () -> day.read(metering.demand()).in(zone, hour);

        // Each party owes its Demand's part of the requirement, and purchases what it does not provide itself.
        Figure bought = auction.awarded().total("all awarded MW");
        Figure provided = auction.selfProvided().total("all self-provided MW");
        Figure requirement = bought.plus(provided).max(Figure.ZERO).named("requirement");
        Tally<PartyId> obligations =
                requirement.isZero() ? Tally.byParty() : charges.split(requirement, demand.get(), Decimals.ENERGY);
        Tally<PartyId> effective = auction.selfProvided()
                .map((party, mw) -> mw.min(obligations.of(party)).named("effective self-provision"));
        Tally<PartyId> unmet = obligations.named("obligation");
        unmet.addAll(effective.negate());
        Tally<PartyId> purchases = unmet.named("purchases");
        charges.allocate(payments.offset(), () -> purchases.orElse(demand));

        // Purchases bear the GMC only as far as the ISO bought, and self-provision at half (8.3.3).
        for (Determinant determinant : gmcVolume) {
            Tally<PartyId> volume = auction.sold();
            volume.addAll(charges.split(bought.max(Figure.ZERO), purchases, Decimals.ENERGY));
            volume.addAll(effective.map((party, mw) -> mw.times(HALF)));
            day.add(determinant, "", volume.named(auction.service(), zone, hour));
        }
    }

    private static Charge paymentOf(AncillaryService service) {
        return switch (service) {
            case REG_UP -> REG_UP_PAYMENT;
            case REG_DOWN -> REG_DOWN_PAYMENT;
            case SPIN -> SPIN_PAYMENT;
            case NON_SPIN -> NON_SPIN_PAYMENT;
            case REPLACEMENT -> REPLACEMENT_PAYMENT;
        };
    }

    private static Charge chargeOf(AncillaryService service) {
        return switch (service) {
            case REG_UP -> REG_UP_CHARGE;
            case REG_DOWN -> REG_DOWN_CHARGE;
            case SPIN -> SPIN_CHARGE;
            case NON_SPIN -> NON_SPIN_CHARGE;
            case REPLACEMENT -> REPLACEMENT_CHARGE;
        };
    }
}
