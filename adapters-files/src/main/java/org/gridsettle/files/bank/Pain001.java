package org.gridsettle.files.bank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.domain.bank.Payout;
import org.gridsettle.domain.bank.PostalAddress;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;

/** Writes payouts as pain.001.001.09: urgent credit transfers between accounts that have ABA routing numbers. */
final class Pain001 {

    private static final String NAMESPACE = "urn:iso:std:iso:20022:tech:xsd:pain.001.001.09";
    private static final int LONGEST_NAME = 140;
    private static final int LONGEST_ACCOUNT = 34;

    private interface Content {
        void write() throws XMLStreamException;
    }

    private final XMLStreamWriter xml;
    private int depth;

    private Pain001(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] write(BankDocuments.PaymentFile file) {
        Disallowed.unless(
                file.from().account().length() <= LONGEST_ACCOUNT
                        && file.from().routingNumber().length() <= LONGEST_ACCOUNT,
                "The Clearing Account's numbers are longer than the " + LONGEST_ACCOUNT
                        + " characters that a payment file takes.");
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            Pain001 writer = new Pain001(xml);
            writer.in("Document", () -> {
                xml.writeDefaultNamespace(NAMESPACE);
                writer.in("CstmrCdtTrfInitn", () -> writer.message(file));
            });
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return (text + "\n").getBytes(UTF_8);
    }

    private void message(BankDocuments.PaymentFile file) throws XMLStreamException {
        Content totals = () -> {
            put("NbOfTxs", Integer.toString(file.payouts().size()));
            put("CtrlSum", Money.sum(file.payouts(), Payout::amount).toString());
        };
        in("GrpHdr", () -> {
            put("MsgId", file.reference());
            put(
                    "CreDtTm",
                    DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(file.created().truncatedTo(ChronoUnit.SECONDS)));
            totals.write();
            put("InitgPty/Nm", file.payer());
        });
        in("PmtInf", () -> {
            put("PmtInfId", file.reference());
            put("PmtMtd", "TRF");
            // One debit for each payout, so that each can be confirmed or returned alone.
            put("BtchBookg", "false");
            totals.write();
            put("PmtTpInf/SvcLvl/Cd", "URGP");
            put("ReqdExctnDt/Dt", file.executionDate().toString());
            put("Dbtr/Nm", file.payer());
            put("DbtrAcct/Id/Othr/Id", file.from().account());
            bank("DbtrAgt", file.from().routingNumber());
            put("ChrgBr", "DEBT");
            for (Payout payout : file.payouts()) {
                in("CdtTrfTxInf", () -> transfer(payout));
            }
        });
    }

    private void transfer(Payout payout) throws XMLStreamException {
        put("PmtId/EndToEndId", payout.reference());
        in("Amt", () -> {
            start("InstdAmt");
            xml.writeAttribute("Ccy", "USD");
            xml.writeCharacters(payout.amount().toString());
            xml.writeEndElement();
        });
        bank("CdtrAgt", payout.to().routingNumber());
        in("Cdtr", () -> {
            put("Nm", payout.to().name());
            PostalAddress address = payout.to().address();
            if (address != null) {
                in("PstlAdr", () -> address(address));
            }
        });
        put("CdtrAcct/Id/Othr/Id", payout.to().account());
        put("RmtInf/Ustrd", payout.reference());
    }

    private void address(PostalAddress address) throws XMLStreamException {
        putUnlessEmpty("StrtNm", address.street());
        putUnlessEmpty("BldgNb", address.buildingNumber());
        putUnlessEmpty("PstCd", address.postCode());
        put("TwnNm", address.town());
        putUnlessEmpty("CtrySubDvsn", address.state());
        put("Ctry", address.country());
    }

    private void putUnlessEmpty(String name, String text) throws XMLStreamException {
        if (!text.isEmpty()) {
            put(name, text);
        }
    }

    private void bank(String role, String routingNumber) throws XMLStreamException {
        in(
                role,
                () -> in(
                        "FinInstnId",
                        () -> in("ClrSysMmbId", () -> {
                            put("ClrSysId/Cd", "USABA");
                            put("MmbId", routingNumber);
                        })));
    }

    private void put(String path, String text) throws XMLStreamException {
        int slash = path.indexOf('/');
        if (slash >= 0) {
            in(path.substring(0, slash), () -> put(path.substring(slash + 1), text));
            return;
        }
        // XML cannot hold these characters at all, and the schema's validators count a name in UTF-16 units.
        String kept = text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "?");
        start(path);
        xml.writeCharacters(
                kept.substring(0, Math.min(kept.length(), LONGEST_NAME)).replaceAll("\\p{Cs}", ""));
        xml.writeEndElement();
    }

    private void in(String name, Content content) throws XMLStreamException {
        start(name);
        depth++;
        content.write();
        depth--;
        indent();
        xml.writeEndElement();
    }

    private void start(String name) throws XMLStreamException {
        indent();
        xml.writeStartElement(name);
    }

    private void indent() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
