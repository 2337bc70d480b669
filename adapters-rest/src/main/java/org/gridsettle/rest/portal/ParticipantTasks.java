package org.gridsettle.rest.portal;

import static org.gridsettle.application.wording.Prose.dollars;
import static org.gridsettle.rest.portal.SentenceParts.count;
import static org.gridsettle.rest.portal.SentenceParts.quoted;
import static org.gridsettle.rest.portal.SentenceParts.said;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.overview.Overview;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Exposure;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Visit;

/** What waits for a party: invoices to pay, questions to answer, and statements to check while they can be disputed. */
@Singleton
class ParticipantTasks {
    private final Visit visit;
    private final Overview overview;
    private final Disputes disputes;
    private final Calendars calendars;

    ParticipantTasks(Visit visit, Overview overview, Disputes disputes, Calendars calendars) {
        this.visit = visit;
        this.overview = overview;
        this.disputes = disputes;
        this.calendars = calendars;
    }

    Stream<Task> of(PartyId party, Accounts.Position position) {
        return Stream.of(
                        payments(position),
                        security(party, position.exposure()),
                        questions(party),
                        statements(party),
                        calendar(party))
                .flatMap(Function.identity());
    }

    private Stream<Task> payments(Accounts.Position position) {
        return position.items().stream()
                .filter(item -> item.account().kind() == AccountKind.RECEIVABLE)
                .sorted(Comparator.comparing(item -> item.account().reference()))
                .map(item -> {
                    String number = item.account().reference();
                    Money withInterest = item.withInterest();
                    boolean isInvoice = number.matches("[0-9]+");
                    return Task.of(
                                    "Pay " + dollars(item.balance()) + (isInvoice ? " of invoice " + number : ""),
                                    withInterest == null || withInterest.equals(item.balance())
                                            ? "The wire must arrive by 10:00 on the Payment Date."
                                            : "With interest to today, that is " + dollars(withInterest) + ".",
                                    "See how to pay",
                                    isInvoice
                                            ? Link.to("/invoices", number)
                                            : Link.to("/account")
                                                    .with(
                                                            "party",
                                                            item.account().party()))
                            .by(item.account().date(), visit.today());
                });
    }

    private static Stream<Task> security(PartyId party, Exposure exposure) {
        return exposure.level() != Exposure.Level.EXCEEDED
                ? Stream.empty()
                : Stream.of(Task.of(
                        "Cover your exposure",
                        "It is " + dollars(exposure.amount()) + ", against " + dollars(exposure.security())
                                + " of security. Prepay, or give the ISO more security.",
                        "Prepay",
                        Link.to("/account").with("party", party).at("prepay")));
    }

    private Stream<Task> questions(PartyId party) {
        return Stream.of(DisputeStatus.AWAITING_INFORMATION, DisputeStatus.UNREACHABLE)
                .flatMap(status -> Page.all(paging -> disputes.list(visit.caller(), party, null, status, paging)))
                .map(dispute -> Task.of(
                        "Reply to the ISO on dispute " + dispute.id(),
                        dispute.events().stream()
                                .filter(event -> event.action() == Action.REQUEST_INFORMATION)
                                .reduce((earlier, later) -> later)
                                .map(event -> "It asks: " + quoted(event.text()))
                                .orElse("It has not been able to reach you."),
                        "Reply",
                        Link.to("/disputes", dispute.id()).at("act")));
    }

    /** One for each month and stage, by its first deadline, since a task for each day would bury the rest. */
    private Stream<Task> statements(PartyId party) {
        return overview.disputable(visit.caller(), party).stream()
                .collect(Collectors.groupingBy(
                        statement -> List.of(YearMonth.from(statement.tradeDate()), statement.stage()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(open -> {
                    Statement first = open.get(0);
                    LocalDate last = open.get(open.size() - 1).disputeBy();
                    return Task.of(
                                    "Check " + count(open.size(), "statement", "statements") + " of "
                                            + said(YearMonth.from(first.tradeDate())),
                                    first.stage().title() + ". The statement of " + said(first.tradeDate())
                                            + " can be disputed through " + said(first.disputeBy())
                                            + (last.equals(first.disputeBy())
                                                    ? "."
                                                    : ", and the last through " + said(last) + "."),
                                    "Check",
                                    PortalLinks.statement(first))
                            .by(first.disputeBy(), visit.today());
                });
    }

    private Stream<Task> calendar(PartyId party) {
        int year = visit.today().getYear() + 1;
        return calendars
                .history(year)
                .commentsUntil()
                .filter(until -> !until.isBefore(visit.today())
                        && calendars
                                        .comments(visit.caller(), year, party, new Paging(0, 1))
                                        .total()
                                == 0)
                .map(until -> Task.of(
                                "Comment on the Payments Calendar for " + year,
                                "The ISO has posted its draft.",
                                "Comment",
                                Link.to("/calendar")
                                        .with("month", year + "-01")
                                        .with("edition", "posted")
                                        .at("comment"))
                        .by(until, visit.today()))
                .stream();
    }
}
