package org.gridsettle.domain.statement;

import java.time.LocalDate;
import org.gridsettle.domain.calendar.Deadline;
import org.gridsettle.domain.calendar.PaymentsCalendar;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * One party's Settlement Statement for one trading day (SABP 4.1). Once published it never changes: a correction is a
 * new version. The month's last day carries the monthly charges.
 *
 * @param run the run whose lines it shows
 * @param disputeBy the last day to dispute it
 */
public record Statement(
        PartyId party,
        String partyName,
        LocalDate tradeDate,
        int version,
        Stage stage,
        long run,
        String issuer,
        LocalDate issueDate,
        LocalDate disputeBy,
        Money net) {

    public static Statement preliminary(
            Market market, Party party, LocalDate tradeDate, long run, Money net, LocalDate publishedOn) {
        PaymentsCalendar calendar = market.settings().calendar();
        LocalDate issueDate = calendar.preliminaryIssueDate(tradeDate, publishedOn);
        return new Statement(
                party.id(),
                party.name(),
                tradeDate,
                1,
                Stage.PRELIMINARY,
                run,
                market.settings().name(),
                issueDate,
                calendar.due(Deadline.DISPUTE, issueDate),
                net);
    }
}
