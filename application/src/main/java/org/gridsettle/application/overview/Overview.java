package org.gridsettle.application.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** Tells any caller today's date in the market, and the months that have statements. */
public record Overview(Inputs inputs, StatementStore store) {
    /** The parties are for staff to choose among. */
    public record Present(ZoneId zone, LocalDate today, List<PartyId> parties) {}

    public Present present() {
        Market market = inputs.outline();
        return new Present(market.settings().time().zone(), inputs.today(market.settings()), market.parties());
    }

    /** Newest first: for staff those that have data, and for a participant those of its statements. */
    public List<YearMonth> months(Caller caller) {
        List<YearMonth> months = caller.isStaff() ? inputs.results().months() : store.months(caller.scope(null));
        return months.stream().sorted(Comparator.reverseOrder()).toList();
    }

    /** Tells which months are under a tariff that has Minimum Load Costs to claim. */
    public Predicate<YearMonth> monthsWithClaims() {
        Settings settings = inputs.outline().settings();
        return month -> Tariffs.inForce(settings, month).tables().contains(ResultTable.MUST_OFFER);
    }

    /** The newest version of each statement that can still be disputed, by its deadline. */
    public List<Statement> disputable(Caller caller, PartyId party) {
        caller.scope(party);
        LocalDate today = inputs.today();
        Map<LocalDate, Statement> newest = new TreeMap<>();
        store.disputableUntil(today, today.plusYears(1)).stream()
                .filter(statement -> statement.party().equals(party))
                .forEach(statement -> newest.put(statement.tradeDate(), statement));
        return newest.values().stream()
                .sorted(Comparator.comparing(Statement::disputeBy))
                .toList();
    }
}
