package org.gridsettle.files.invoice;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceAddresses;
import org.gridsettle.files.pdf.Ink;
import org.gridsettle.files.pdf.Letterhead;
import org.gridsettle.files.pdf.Paper;
import org.gridsettle.files.pdf.Print;
import org.gridsettle.files.pdf.Style;

/** The top of an invoice: what to pay, by when and with which reference, and then who bills whom. */
final class InvoiceOpening {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("EEEE, 'by' h:mm a zzz", Locale.US);
    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEEE", Locale.US);
    private static final Style FIGURE = new Style(14, true, Ink.ACCENT);
    private static final float INSET = 12;
    private static final float BAND = 66;
    private static final float SECOND_X = 178;
    private static final float THIRD_X = 352;
    private static final float COLUMN = 160;

    private final Invoice invoice;
    private final Paper paper;

    InvoiceOpening(Invoice invoice, Paper paper) {
        this.invoice = invoice;
        this.paper = paper;
    }

    void set(String kind, String stage, InvoiceAddresses addresses, List<Map.Entry<String, String>> particulars) {
        Letterhead.masthead(paper, invoice.issuer().name(), kind, stage);
        whatToPay();
        float top = paper.y();
        float end =
                address(0, top, "Issued to", invoice.partyName(), addresses.party() + "\nParty ID: " + invoice.party());
        end = Math.max(end, address(SECOND_X, top, "Issued by", invoice.issuer().name(), addresses.issuer()));
        paper.moveTo(top);
        for (Map.Entry<String, String> particular : particulars) {
            paper.paragraph(THIRD_X, COLUMN, particular.getKey(), Style.LABEL);
            paper.paragraph(THIRD_X, COLUMN, particular.getValue(), Style.BODY);
            paper.down(3);
        }
        paper.moveTo(Math.max(end, paper.y()) + 12);
    }

    private void whatToPay() {
        int sign = invoice.total().signum();
        String amount = "$" + Print.money(invoice.total().abs());
        String date = Print.date(invoice.paymentDate());
        float top = paper.y();
        paper.band(BAND, Ink.TINT);
        if (sign > 0) {
            figure(INSET, top, "Amount due from you", amount, "By Fedwire, as below");
            figure(SECOND_X, top, "Pay by", date, TIME.format(invoice.paymentDeadline()));
            figure(THIRD_X, top, "Reference to quote", invoice.number(), "Put it in the wire's message");
        } else {
            figure(
                    INSET,
                    top,
                    sign < 0 ? "Amount due to you" : "Nothing is due",
                    amount,
                    sign < 0 ? "Do not pay this invoice" : "Charges and credits cancel out");
            figure(
                    SECOND_X,
                    top,
                    sign < 0 ? "The ISO pays on" : "Payment Date",
                    date,
                    WEEKDAY.format(invoice.paymentDate()));
            figure(THIRD_X, top, "Reference to quote", invoice.number(), "If you ask about it");
        }
        paper.moveTo(top + BAND + 14);
    }

    /** A figure is never broken, so one that is too wide is made smaller. */
    private void figure(float x, float top, String label, String value, String remark) {
        float room = COLUMN - 4;
        paper.moveTo(top + 9);
        paper.paragraph(x, room, label, Style.STRONG);
        paper.down(2);
        paper.textEndingAt(x + Math.min(room, paper.widthOf(value, FIGURE)), room, value, FIGURE);
        paper.down(FIGURE.leading() + 2);
        paper.paragraph(x, room, remark, Style.LABEL);
    }

    /** Returns where it ends. */
    private float address(float x, float top, String label, String name, String lines) {
        paper.moveTo(top);
        paper.paragraph(x, COLUMN, label, Style.LABEL);
        paper.paragraph(x, COLUMN, name, Style.STRONG);
        lines.lines().filter(line -> !line.isEmpty()).forEach(line -> paper.paragraph(x, COLUMN, line, Style.BODY));
        return paper.y();
    }
}
