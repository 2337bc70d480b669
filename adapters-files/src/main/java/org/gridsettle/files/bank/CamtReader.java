package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.ReportHeading;

/** ISO 20022 statements (camt.053) and notifications (camt.054). Their versions differ only in a few paths. */
final class CamtReader {

    private static final Pattern MESSAGE = Pattern.compile("(camt|pain|pacs)\\.[0-9]{3}\\.[0-9]{3}\\.([0-9]{2})");

    private final ControlTotals checks;
    private final CamtValues values;

    CamtReader(ControlTotals checks) {
        this.checks = checks;
        this.values = new CamtValues(checks);
    }

    BankFile read(XmlElement root) {
        // Some banks wrap one or more documents in an envelope with a header.
        List<XmlElement> documents =
                root.tree().filter(element -> element.name().equals("Document")).toList();
        if (documents.isEmpty()) {
            throw checks.malformed(root.line(), root.name(), "expected an ISO 20022 Document: camt.053 or camt.054");
        }
        List<AccountReport> reports = new ArrayList<>();
        Set<String> formats = new TreeSet<>();
        for (XmlElement document : documents) {
            XmlElement message = document.at("BkToCstmrStmt", "BkToCstmrDbtCdtNtfctn");
            formats.add(formatOf(document, message));
            List<XmlElement> accounts =
                    Stream.concat(message.all("Stmt"), message.all("Ntfctn")).toList();
            if (accounts.isEmpty()) {
                throw checks.malformed(
                        message.line(),
                        null,
                        "expected a statement (Stmt) or a notification (Ntfctn), and there is none");
            }
            accounts.forEach(account -> reports.add(report(account, message)));
        }
        return checks.result(BankFile.Channel.CAMT, String.join("; ", formats), reports);
    }

    private String formatOf(XmlElement document, XmlElement message) {
        Matcher named = MESSAGE.matcher(document.namespace());
        boolean isNamed = named.find();
        if (!message.exists()) {
            throw checks.malformed(
                    document.line(),
                    isNamed ? named.group() : null,
                    "expected camt.053 or camt.054, and this is another message");
        }
        String version = isNamed ? named.group(2) : "unstated";
        if (!version.matches("02|08")) {
            checks.remark(document.line(), "the version is " + version + ", and it is read as 02 and 08 are");
        }
        return (message.name().equals("BkToCstmrStmt") ? "camt.053 statement" : "camt.054 notification") + ", version "
                + version;
    }

    private AccountReport report(XmlElement statement, XmlElement message) {
        XmlElement account = statement.at("Acct/Id/IBAN", "Acct/Id/Othr/Id");
        if (account.text().isEmpty()) {
            throw checks.malformed(
                    statement.line(), null, "expected the account's number (Acct/Id), and there is none");
        }
        String currency = Stream.of(
                        statement.at("Acct/Ccy").text(),
                        statement.at("Bal/Amt", "Ntry/Amt").currency())
                .filter(code -> !code.isEmpty())
                .findFirst()
                .map(ControlTotals::reference)
                .orElse("");
        CamtBalances balances = CamtBalances.of(statement, currency, values);
        CamtPeriod period = CamtPeriod.of(statement, message, balances, values);
        List<CamtEntry> entries = statement
                .all("Ntry")
                .map(entry -> new CamtEntry(entry, period.last(), values))
                .toList();
        entries.forEach(entry -> checks.require(
                entry.line(),
                entry.currency().equals(currency),
                "the entry is in " + entry.currency() + ", and its account is in " + currency));
        List<CamtEntry> booked = entries.stream().filter(CamtEntry::isBooked).toList();

        ReportHeading heading = headingOf(statement, message, period, balances);
        BigDecimal opening = balances.openingAmount();
        BigDecimal closing = balances.closingAmount();
        // Each page may repeat the whole statement's balances and summary. The reconciliation checks those.
        boolean isPage = heading.page() > 0;
        if (opening != null && closing != null && !(isPage && balances.opensPeriod() && balances.closesDay())) {
            checks.balance(
                    statement.at("Bal").line(),
                    opening,
                    booked.stream()
                            .filter(entry -> entry.currency().equals(currency))
                            .map(CamtEntry::amount)
                            .reduce(BigDecimal.ZERO, BigDecimal::add),
                    closing);
        }
        if (!isPage) {
            new CamtSummary(values, entries).check(statement.at("TxsSummry"));
        }
        return new AccountReport(
                statement.line(),
                ControlTotals.reference(account.text()),
                currency,
                period.last(),
                opening,
                closing,
                booked.stream().flatMap(entry -> entry.transactions().stream()).toList(),
                booked.size(),
                entries.size() - booked.size(),
                true,
                heading);
    }

    private ReportHeading headingOf(
            XmlElement statement, XmlElement message, CamtPeriod period, CamtBalances balances) {
        XmlElement own = statement.at("StmtPgntn", "NtfctnPgntn");
        XmlElement pagination = own.exists() ? own : message.at("GrpHdr/MsgPgntn");
        XmlElement number = pagination.at("PgNb");
        XmlElement isLast = pagination.at("LastPgInd");
        if (pagination.exists()
                && !(number.text().matches("0*[1-9][0-9]{0,4}")
                        && isLast.text().matches("(?i)true|false|1|0|yes|no"))) {
            throw checks.malformed(
                    pagination.line(),
                    number.text(),
                    "in " + pagination.name() + ", expected a page number (PgNb) from 1, and LastPgInd");
        }
        int page = pagination.exists() ? Integer.parseInt(number.text()) : 1;
        boolean last = !isLast.text().matches("(?i)false|0|no");
        boolean isStatement = statement.name().equals("Stmt");
        return new ReportHeading(
                isStatement ? ReportHeading.Kind.STATEMENT : ReportHeading.Kind.NOTIFICATION,
                period.first(),
                values.moment(statement.at("CreDtTm"))
                        .or(() -> values.moment(message.at("GrpHdr/CreDtTm")))
                        .orElse(null),
                ControlTotals.reference(message.at("GrpHdr/MsgId").text()),
                ControlTotals.reference(statement.at("Id").text()),
                page == 1 && last ? 0 : page,
                last,
                balances.opensPeriod(),
                isStatement && balances.closesDay(),
                BigDecimal.ZERO);
    }
}
