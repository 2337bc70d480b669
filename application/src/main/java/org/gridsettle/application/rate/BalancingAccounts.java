package org.gridsettle.application.rate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.access.BalancingAccount;
import org.gridsettle.domain.ratemaking.access.TrbaRevision;
import org.gridsettle.domain.ratemaking.access.Voltage;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;

/** The statement of a PTO's {@link BalancingAccount}, and the proceeding that revises its adjustment each year (Schedule 3, 8.1). */
public record BalancingAccounts(RateRecords records) implements Matter {
    public Report statement(Caller caller, PartyId pto) {
        caller.scope(pto);
        Market market = records.market();
        if (!market.hasRole(pto, Party.Role.PTO)) {
            throw Declined.notFound("Participating TO " + pto);
        }
        return new Report(
                market.settings().name(),
                "Transmission Revenue Balancing Account, " + pto,
                List.of(),
                Arrays.stream(Voltage.values())
                        .map(voltage -> accountOf(pto, voltage))
                        .map(account -> AccessSheets.write(account, account.movements(market, records.billed())))
                        .toList(),
                List.of("A positive balance is owed to those who pay Access Charges."));
    }

    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.TRBA_REVISION, move);
    }

    @Override
    public Opening open(Request request) {
        Terms terms = request.terms();
        PartyId pto = records.pto(terms);
        int year = terms.year();
        LocalDate first = LocalDate.of(year, 1, 1);
        Market market = records.market();
        Map<Voltage, Money> forecasts = new EnumMap<>(Voltage.class);
        Arrays.stream(Voltage.values())
                .forEach(voltage -> forecasts.put(voltage, terms.money(Keyword.of(voltage) + "Forecast")));
        records.billed().requireInvoiced(TrbaRevision.lastMonthFor(year));
        records.billed().requireOpen(first);
        Disallowed.unless(
                new FilingHistory(market.filings()).on(pto, first).isPresent(),
                Obstacle.INPUT_MISSING,
                pto + " has no filing in force on 1 January " + year + ".");
        List<TrbaRevision> revisions = new ArrayList<>();
        forecasts.forEach((voltage, forecast) -> {
            BalancingAccount account = accountOf(pto, voltage);
            String opening = Keyword.of(voltage) + "Opening";
            Disallowed.unless(
                    !account.isRevisedBefore(year) || !terms.has(opening),
                    "Only a PTO's first revision gives an opening balance.");
            revisions.add(account.revise(year, forecast, terms.moneyOr(opening, Money.ZERO), market, records.billed()));
        });
        return new Opening(Integer.toString(year), pto, List.of(AccessSheets.REVISIONS.write(revisions)));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        requireCurrent(proceeding, records.proceedings());
        List<TrbaRevision> revisions = AccessSheets.readRevisions(records.sheetsOf(proceeding));
        records.amendFilings(proceeding, entered -> {
            FilingHistory history = entered;
            for (TrbaRevision revision : revisions) {
                history = accountOf(revision.pto(), revision.voltage()).enter(revision, history);
            }
            return history;
        });
        return List.of();
    }

    private BalancingAccount accountOf(PartyId pto, Voltage voltage) {
        return new BalancingAccount(
                pto,
                voltage,
                AccessSheets.readRevisions(records.enactedSheets(Procedure.TRBA_REVISION)),
                AccessSheets.readCarried(records.enactedSheets(Procedure.ACCESS_TRUE_UP)),
                Refunds.throughBalancingAccount(records, pto, voltage));
    }
}
