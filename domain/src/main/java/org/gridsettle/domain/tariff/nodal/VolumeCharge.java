package org.gridsettle.domain.tariff.nodal;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeDefinition;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.rate.Rate;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;

/** One of the three parts of today's Grid Management Charge: a rate, which is a setting, times a party's volume of the month. */
abstract class VolumeCharge implements ChargeCalculator {
    private final Rule rule;
    private final Determinant volume;
    private final StandingInput<Optional<BigDecimal>> rate;

    VolumeCharge(String name, int code, String title, String volumeInWords) {
        ChargeType charge = ChargeDefinition.assumed(name, code, title, Family.GMC, Charge.Period.MONTH)
                .paidTo(ChargeType.Recipient.OPERATING_ACCOUNT);
        rule = Rule.ofParty(charge, "round(rate × " + volumeInWords + ")");
        volume = new Determinant(name + "_VOLUME", "volume");
        rate = StandingInput.monthlyRate(name.toLowerCase(Locale.ROOT) + "_rate");
    }

    /** Each party's volume of one day. */
    abstract Tally<PartyId> volumesOf(Day day);

    /** Each of these has a line even if it is zero, since the invoice states the rate and the volume. */
    Collection<PartyId> payers(Month month, Tally<PartyId> volumes) {
        return month.partiesWithRole(Party.Role.SC, Party.Role.OAP);
    }

    @Override
    public final List<Rule> rules() {
        return List.of(rule);
    }

    @Override
    public final List<Determinant> addsUp() {
        return List.of(volume);
    }

    @Override
    public final List<Input> readsAtMonthEnd() {
        return List.of(volume, rate, StandingInput.ROLES);
    }

    @Override
    public final void settleDay(Day day) {
        day.add(volume, "", volumesOf(day));
    }

    @Override
    public final void settleMonth(Month month) {
        Tally<PartyId> volumes = month.everywhere(volume);
        Collection<PartyId> payers = payers(month, volumes);
        Optional<Figure> perMwh = rateOn(month.onFirstDay());
        if (perMwh.isPresent()) {
            Posting posting = month.monthly(rule.charge());
            payers.forEach(
                    party -> posting.postStatingRate(party, volumes.of(party).named("volume"), perMwh.get()));
        } else if (payers.stream().anyMatch(party -> !volumes.of(party).isZero())) {
            throw new Refusal(Fault.absent(
                    "market.csv",
                    "setting",
                    rate.item(),
                    "it has no value in " + YearMonth.from(month.dates().get(0)) + ", and a quantity needs it"));
        }
    }

    @Override
    public final List<Rate> rates(DayInputs day) {
        return rateOn(day).map(perMwh -> new Rate(rule.charge().name(), "", perMwh)).stream()
                .toList();
    }

    private Optional<Figure> rateOn(DayInputs day) {
        return day.read(rate).map(value -> Figure.given(value, rate.item()));
    }
}
