package org.gridsettle.application.publication;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.rounding.RoundingStore;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.calendar.Timetable;
import org.gridsettle.domain.invoice.Billing;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;

/** Draws up the statements and invoices that publishing a draft would issue, and stores them when it is published. */
public final class Documents {
    record Batch(List<Statement> statements, List<Invoice> invoices) {}

    private final RunStore runs;
    private final RunDays days;
    private final StatementStore statements;
    private final InvoiceStore invoices;
    private final RoundingStore rounding;
    private final Calendars calendars;
    private final Bookkeeper bookkeeper;

    public Documents(
            RunStore runs,
            RunDays days,
            StatementStore statements,
            InvoiceStore invoices,
            RoundingStore rounding,
            Calendars calendars,
            Bookkeeper bookkeeper) {
        this.runs = runs;
        this.days = days;
        this.statements = statements;
        this.invoices = invoices;
        this.rounding = rounding;
        this.calendars = calendars;
        this.bookkeeper = bookkeeper;
    }

    Batch of(Run run, Market market, LocalDate today) {
        return new Batch(
                statementsOf(run, market, today),
                run.order().days().endMonth() ? invoicesOf(run, market, today) : List.of());
    }

    List<Invoice> invoicesOf(Run run, Market market, LocalDate today) {
        Stage stage = run.order().stage();
        Issue dates = stage.invoiceDates(calendarOf(run, market), run.month(), today);
        Billing billing = new Billing(
                market.settings(),
                stage,
                dates,
                party -> nameOf(party, market, run.order().days().last()),
                invoices.billed(run.month()),
                rounding.unbilledShares(),
                party -> market.addressOf(party, dates.date()));
        return billing.invoices(runs.outcome(run.id()), Numbering.after(invoices.lastNumber()));
    }

    private List<Statement> statementsOf(Run run, Market market, LocalDate today) {
        Timetable calendar = calendarOf(run, market);
        List<Statement> newest = statements.newest(run.order().days());
        Map<LocalDate, RunDay> before = days.before(run.order());
        Stage stage = run.order().stage();
        List<Statement> issued = new ArrayList<>();
        days.of(run.id()).forEach((date, day) -> {
            Map<PartyId, Integer> versions = newest.stream()
                    .filter(statement -> statement.tradeDate().equals(date))
                    .collect(Collectors.toMap(Statement::party, Statement::version));
            Map<PartyId, Money> nets = days.nets(day);
            Issue dates = stage.statementDates(calendar, date, today);
            Set<PartyId> parties = new TreeSet<>();
            if (stage == Stage.RERUN) {
                // A re-run tells only those whose lines it changes.
                parties.addAll(days.partiesThatDiffer(requireNonNull(before.get(date)), day));
            } else {
                market.parties().stream()
                        .filter(party -> market.isInForce(party, date))
                        .forEach(parties::add);
                parties.addAll(nets.keySet());
                parties.addAll(versions.keySet());
            }
            parties.forEach(party -> issued.add(new Statement(
                    party,
                    nameOf(party, market, date),
                    date,
                    versions.getOrDefault(party, 0) + 1,
                    stage,
                    run.id(),
                    market.settings().name(),
                    dates.date(),
                    dates.deadline(),
                    nets.getOrDefault(party, Money.ZERO))));
        });
        return issued;
    }

    private Timetable calendarOf(Run run, Market market) {
        return calendars.binding(market.settings(), run.month().getYear());
    }

    /** A party that has been withdrawn from the standing data may still have something to be given back. */
    private String nameOf(PartyId party, Market market, LocalDate date) {
        return market.nameOf(party, date)
                .orElseGet(
                        () -> statements
                                .list(Parties.oneOrAll(party), YearMonth.from(date), null, null, new Paging(0, 1))
                                .items()
                                .stream()
                                .map(Statement::partyName)
                                .findFirst()
                                .orElse(party.value()));
    }

    void store(Batch batch) {
        statements.add(batch.statements());
        invoices.addBatch(batch.invoices());
        bookkeeper.postInvoices();
    }
}
