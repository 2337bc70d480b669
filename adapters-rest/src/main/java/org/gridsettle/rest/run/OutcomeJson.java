package org.gridsettle.rest.run;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.invoice.PartyTotal;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.Balance;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.rest.access.Decimal;

/** What a month comes to. */
@RegisterForReflection
public record OutcomeJson(
        List<PartyTotalJson> parties,
        List<ChargeSumJson> charges,
        BalanceJson balance,
        EstimatesJson estimates,
        List<RateJson> rates) {
    public record PartyTotalJson(String party, Decimal market, Decimal gmc, Decimal total) {}

    public record ChargeSumJson(String charge, Decimal amount) {}

    public record BalanceJson(
            Decimal charged, Decimal paid, Decimal difference, Decimal gmc, Decimal fercFees, Decimal penalties) {}

    public record EstimatesJson(long readings, long estimatedReadings, Decimal mwh, Decimal estimatedMwh) {}

    public record RateJson(String rate, String subject, LocalDate from, Decimal value) {}

    static OutcomeJson of(Outcome outcome) {
        Balance balance = outcome.balance();
        Estimates estimates = outcome.estimates();
        Map<ChargeType, Money> charges = outcome.totals().stream()
                .collect(Collectors.toMap(
                        ChargeTotal::chargeType,
                        ChargeTotal::amount,
                        Money::plus,
                        () -> new TreeMap<>(ChargeType.ORDER)));
        return new OutcomeJson(
                PartyTotal.of(outcome).stream()
                        .map(sum -> new PartyTotalJson(
                                sum.party().value(),
                                Decimal.of(sum.market()),
                                Decimal.of(sum.gmc()),
                                Decimal.of(sum.total())))
                        .toList(),
                charges.entrySet().stream()
                        .map(sum -> new ChargeSumJson(sum.getKey().name(), Decimal.of(sum.getValue())))
                        .toList(),
                new BalanceJson(
                        Decimal.of(balance.charged()),
                        Decimal.of(balance.paid()),
                        Decimal.of(balance.difference()),
                        Decimal.of(balance.gmc()),
                        Decimal.of(balance.fercFees()),
                        Decimal.of(balance.penalties())),
                new EstimatesJson(
                        estimates.intervals(),
                        estimates.estimatedIntervals(),
                        Decimal.of(estimates.mwh()),
                        Decimal.of(estimates.estimatedMwh())),
                outcome.rates().stream()
                        .map(rate -> new RateJson(rate.rate(), rate.subject(), rate.from(), Decimal.of(rate.value())))
                        .toList());
    }
}
