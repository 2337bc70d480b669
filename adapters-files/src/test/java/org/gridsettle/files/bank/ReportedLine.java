package org.gridsettle.files.bank;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gridsettle.domain.number.Money;

/** A transaction as a test's bank words it. Whatever is empty is left out of the file. */
record ReportedLine(
        Money amount,
        boolean isReturn,
        String reference,
        String uetr,
        String sender,
        String remittance,
        String detailsIn,
        List<ReportedLine> parts) {
    static ReportedLine of(String amount, String reference, String remittance) {
        return new ReportedLine(Treasury.dollars(amount), false, reference, "", "", remittance, "", List.of());
    }

    /** With no parts listed, if it names the message that has them. */
    static ReportedLine lumpSum(String reference, String detailsIn, List<ReportedLine> parts) {
        return new ReportedLine(
                Money.sum(parts, ReportedLine::amount),
                false,
                reference,
                "",
                "",
                "",
                detailsIn,
                detailsIn.isEmpty() ? parts : List.of());
    }

    ReportedLine returning() {
        return new ReportedLine(amount, true, reference, uetr, sender, remittance, detailsIn, parts);
    }

    String bai2() {
        int code = amount.isPositive() ? (isReturn ? 258 : 195) : isReturn ? 558 : 495;
        String text = sender.isEmpty() ? remittance : "ORG=" + sender.toUpperCase(Locale.ROOT) + " OBI=" + remittance;
        return "16," + code + "," + amount.abs().cents() + ",0," + reference + ",," + text;
    }

    String camt(LocalDate day) {
        return "<Ntry>" + amountXml(amount) + "<RvslInd>" + isReturn + "</RvslInd><Sts><Cd>BOOK</Cd></Sts><BookgDt><Dt>"
                + day + "</Dt></BookgDt>"
                + tag("AcctSvcrRef", reference)
                + tag("AddtlInfInd", tag("MsgId", detailsIn))
                + tag(
                        "NtryDtls",
                        parts.isEmpty()
                                ? details("")
                                : parts.stream()
                                        .map(part -> part.details(part.reference()))
                                        .collect(Collectors.joining()))
                + "</Ntry>\n";
    }

    private String details(String ownReference) {
        String other = amount.isPositive() ? "Dbtr" : "Cdtr";
        return "<TxDtls>" + tag("Refs", tag("AcctSvcrRef", ownReference) + tag("UETR", uetr)) + amountXml(amount)
                + tag("RltdPties", tag(other, tag("Pty", tag("Nm", sender)))) + tag("RmtInf", tag("Ustrd", remittance))
                + "</TxDtls>";
    }

    static String amountXml(Money amount) {
        return "<Amt Ccy=\"USD\">" + amount.abs() + "</Amt><CdtDbtInd>" + (amount.signum() < 0 ? "DBIT" : "CRDT")
                + "</CdtDbtInd>";
    }

    static String tag(String name, String content) {
        return content.isEmpty() ? "" : "<" + name + ">" + content + "</" + name + ">";
    }
}
