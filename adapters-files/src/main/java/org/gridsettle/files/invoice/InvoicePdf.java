package org.gridsettle.files.invoice;

import java.io.OutputStream;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceAddresses;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.files.pdf.Letterhead;
import org.gridsettle.files.pdf.Paper;
import org.gridsettle.files.pdf.Print;
import org.gridsettle.files.pdf.Style;

/** An invoice with all that SABP 5 and 3.2.1 ask for. */
final class InvoicePdf {
    private static final DateTimeFormatter DEADLINE =
            DateTimeFormatter.ofPattern("h:mm a zzz 'on' EEEE, MMMM d, uuuu", Locale.US);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("h:mm a zzz", Locale.US);

    private static final DateTimeFormatter PERIOD = DateTimeFormatter.ofPattern("MMMM '1 to' d, uuuu", Locale.US);

    private static final float WIRE_HEIGHT = 110;

    private final Invoice invoice;
    private final Paper paper;

    private InvoicePdf(Invoice invoice, Paper paper) {
        this.invoice = invoice;
        this.paper = paper;
    }

    static void write(Invoice invoice, OutputStream out) {
        Paper.write(
                out,
                "Invoice " + invoice.number() + " · " + invoice.partyName(),
                invoice.issuer().name(),
                paper -> new InvoicePdf(invoice, paper).set());
    }

    private void set() {
        boolean gmc = invoice.kind() == InvoiceKind.GMC;
        boolean refund = invoice.kind() == InvoiceKind.REFUND;
        String kind = gmc ? "GMC Invoice" : refund ? "Refund Invoice" : "Market Invoice";
        String stage = refund ? "Ordered by FERC" : invoice.stage().title();
        List<Map.Entry<String, String>> particulars = new ArrayList<>(List.of(
                Map.entry("Invoice number", invoice.number()),
                Map.entry("Invoice date", Print.date(invoice.issueDate())),
                refund
                        ? Map.entry(
                                "Service through", Print.date(invoice.month().atEndOfMonth()))
                        : Map.entry(
                                "Billing Period", PERIOD.format(invoice.month().atEndOfMonth()))));
        InvoiceAddresses addresses = invoice.addresses();
        if (addresses == null) {
            // It is drawn anew on each request, and must stay as it was issued.
            particulars.add(Map.entry(
                    "Payment Date", Print.date(invoice.paymentDate()) + ", " + TIME.format(invoice.paymentDeadline())));
            Letterhead.set(
                    paper, invoice.issuer().name(), kind, stage, invoice.party(), invoice.partyName(), particulars);
            headline();
        } else {
            new InvoiceOpening(invoice, paper).set(kind, stage, addresses, particulars);
        }
        // Every invoice gives the wire details (SABP 5(c)), but a new one that asks for no payment has them last.
        boolean wireFirst = addresses == null || invoice.total().isPositive();
        if (wireFirst) {
            wireInstructions();
        }
        InvoiceTable.set(invoice, paper);
        Letterhead.notes(
                paper,
                refund
                        ? List.of(
                                Print.SIGN_NOTE,
                                "This refunds Access Charges of the Participating TO named under Location (Appendix F, Schedule 3, 8). It changes no statement, and no other invoice.")
                        : notes(gmc));
        if (!wireFirst) {
            paper.down(12);
            paper.turnUnlessRoomFor(WIRE_HEIGHT);
            wireInstructions();
        }
    }

    private List<String> notes(boolean gmc) {
        List<String> notes = new ArrayList<>();
        if (invoice.items().stream().anyMatch(item -> item.settled().estimated())) {
            notes.add(Print.ESTIMATE_NOTE);
        }
        notes.add(
                Print.SIGN_NOTE
                        + (gmc
                                ? " Each component is its rate times its volume, rounded to the cent."
                                : " Each item adds up the lines of your newest Settlement Statements for the month. Any Grid Management Charge is invoiced separately."));
        if (invoice.stage() != Stage.PRELIMINARY) {
            notes.add(
                    "This invoice bills only the difference from the month's earlier invoices, which stand as they were issued.");
        } else if (!gmc) {
            notes.add("Where a rate varies, its average is shown. A negative quantity is one that you provided.");
            if (invoice.items().stream()
                    .anyMatch(item -> item.settled().chargeType().family() == Family.ENERGY)) {
                notes.add(Print.NET_RATE_NOTE);
            }
        }
        if (invoice.items().stream()
                .anyMatch(item -> !item.settled().chargeType().code().isEmpty())) {
            notes.add(Print.CODE_NOTE);
        }
        notes.add("The net amount is payable on the Payment Date whether or not it is disputed (SABP 4.4.6).");
        return notes;
    }

    private void headline() {
        Money total = invoice.total();
        if (total.signum() > 0) {
            Letterhead.headline(
                    paper, "Amount due from you", "Pay by " + DEADLINE.format(invoice.paymentDeadline()), total);
        } else if (total.signum() < 0) {
            Letterhead.headline(
                    paper,
                    "Amount due to you",
                    "The ISO pays on " + Print.date(invoice.paymentDate()) + ". Do not pay this invoice.",
                    total);
        } else {
            Letterhead.headline(paper, "Nothing is due", "Your charges and payments cancel out.", total);
        }
    }

    private void wireInstructions() {
        paper.paragraph(0, Paper.WIDTH, "Fedwire instructions for amounts owed to the ISO", Style.STRONG);
        paper.down(3);
        ClearingAccount account = invoice.issuer().clearingAccount();
        if (account == null) {
            paper.paragraph(
                    0,
                    Paper.WIDTH,
                    "The details of the ISO Clearing Account were not given. Ask the ISO for them before you pay.",
                    Style.BODY);
        } else {
            Letterhead.particulars(
                    paper,
                    0,
                    110,
                    List.of(
                            Map.entry("Bank", account.bank()),
                            Map.entry("ABA routing number", account.routingNumber()),
                            Map.entry("Account number", account.account()),
                            Map.entry("Account name", invoice.issuer().name() + " Clearing Account"),
                            Map.entry("Payment reference", invoice.number())));
        }
        paper.down(14);
    }
}
