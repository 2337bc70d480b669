package org.gridsettle.rest.portal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** The tables that several pages show. */
final class SharedTables {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm zzz", Locale.US);
    private static final int QUANTITY_DECIMALS = 3;

    private SharedTables() {}

    static Cell quantity(@Nullable BigDecimal mwh) {
        return Cell.fixed(mwh, QUANTITY_DECIMALS);
    }

    static Cell price(@Nullable BigDecimal price) {
        return Cell.fixed(price, Decimals.PRICE);
    }

    /** With its code, if it has one, which a table's filter finds too. */
    static Cell charge(ChargeType charge) {
        return Cell.of(charge.title()).noting(charge.code());
    }

    /** To begin the line under a page's title. */
    static String codeBefore(ChargeType charge) {
        return charge.code().isEmpty() ? "" : "Charge code " + charge.code() + ": ";
    }

    static String clock(ZonedDateTime time) {
        return CLOCK.format(time);
    }

    /** Hours count as the day elapses, so the clock's time is given too. */
    static Cell hour(Visit visit, LocalDate date, LineKey key) {
        Integer hour = key.hour();
        return hour == null
                ? Cell.of(key.chargeType().isMonthly() ? "Month" : "Day")
                : Cell.of(hour)
                        .saying("Hour " + hour)
                        .asText()
                        .noting("from " + clock(date.atStartOfDay(visit.zone()).plusHours(hour - 1L)));
    }

    static Listing<Line> lines(Visit visit, List<Line> lines, Function<Line, Link> working) {
        return Listing.of("lines", "Lines", lines)
                .column(
                        "Period",
                        line -> hour(visit, line.tradeDate(), line.key()).to(working.apply(line)))
                .column("Charge", line -> charge(line.chargeType()))
                .column("Location", Line::location)
                .column("Quantity (MWh)", line -> quantity(line.quantity()).estimatedIf(line.estimated()))
                .column("Price ($/MWh)", line -> price(line.price()))
                .column("Amount ($)", line -> Visit.billed(line.amount()))
                .total(Visit.billed(Money.sum(lines, Line::amount)))
                .orElse("There are no lines: nothing was charged or paid.");
    }

    static Listing<Statement> statements(Visit visit, Listing<Statement> listing, boolean withParty) {
        return listing.column(
                        "Trading day",
                        statement -> Cell.of(statement.tradeDate()).to(PortalLinks.statement(statement)))
                .columnIf(withParty, "Party", Statement::party)
                .column("Stage", statement -> PortalLinks.status(statement.stage()))
                .column("Version", Statement::version)
                .column("Issued", Statement::issueDate)
                .column(
                        "Dispute by",
                        statement -> statement.disputeBy().isBefore(visit.today())
                                ? Cell.of(statement.disputeBy()).noting("closed")
                                : Cell.of(statement.disputeBy()))
                .column("Net ($)", statement -> Visit.billed(statement.net()));
    }

    static Listing<Leg> legs(Listing<Leg> listing) {
        return listing.column("Entry", Leg::entry)
                .column("Value date", Leg::valueDate)
                .column("What", leg -> leg.kind().title())
                .column(
                        "Account",
                        leg -> (leg.account().kind().title() + " "
                                        + leg.account().reference())
                                .strip())
                .column("Party", leg -> leg.account().party())
                .column("Debit ($)", leg -> leg.debit().isPositive() ? leg.debit() : null)
                .column(
                        "Credit ($)",
                        leg -> leg.debit().isPositive() ? null : leg.debit().negate());
    }

    static Listing<Notice.Sent> notices(Visit visit, Listing<Notice.Sent> listing) {
        return listing.column("Sent", sent -> visit.at(sent.sentAt()))
                .column(
                        "About",
                        sent -> Cell.of(sent.notice().kind())
                                .to(linkOf(sent.notice()))
                                .noting(sent.readAt() == null ? "new" : ""))
                .column("Notice", sent -> Prose.readable(sent.notice().text()))
                .columnIf(!visit.caller().isStaff(), "Invoice now", sent -> invoiceNow(visit, sent.notice()))
                .orElse("You have no notices. They will announce statements, invoices, deadlines and answers.");
    }

    /** A notice says what was owed when it was sent, and that may have been paid since. */
    private static Cell invoiceNow(Visit visit, Notice notice) {
        InvoiceBalance balance = notice.kind() == Notice.Kind.INVOICE || notice.kind() == Notice.Kind.PAYMENT_DEADLINE
                ? visit.ownInvoice(notice.reference())
                : null;
        return balance == null
                ? Cell.EMPTY
                : InvoiceTables.status(balance.status())
                        .noting(balance.outstanding().isZero() ? "" : Prose.dollars(balance.outstanding()) + " left");
    }

    private static Link linkOf(Notice notice) {
        return switch (notice.kind()) {
            case STATEMENTS, DISPUTE_DEADLINE ->
                Link.to("/statements").with("party", notice.party()).with("month", notice.reference());
            case INVOICE, PAYMENT_DEADLINE -> Link.to("/invoices", notice.reference());
            case DISPUTE -> Link.to("/disputes", notice.reference());
            case PROCEEDING -> Link.to("/proceedings", notice.reference());
            case RERUN_REQUEST -> Link.to("/reruns", notice.reference());
            case CALENDAR, CALENDAR_POSTED ->
                Link.to("/calendar")
                        .with("month", notice.reference() + "-01")
                        .with("edition", notice.kind() == Notice.Kind.CALENDAR ? null : "posted");
            case ACCOUNT, PAYMENT_DEFAULT, EXPOSURE, BANK_FAILURE ->
                Link.to("/account").with("party", notice.party());
        };
    }
}
