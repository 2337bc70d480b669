package org.gridsettle.files.bank;

import static org.gridsettle.files.bank.ReportedLine.tag;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Writes a test's bank files. Each has a name of its own, and is made after the one before. */
final class BankPress {
    private LocalDateTime created = LocalDateTime.of(2003, 1, 6, 0, 0);
    private int messages;

    /** The name that the next file will have. */
    String nextMessage() {
        return Integer.toString(messages + 1);
    }

    String intraday(LocalDate day, List<ReportedLine> lines) {
        return bai2(day, 1, 3, null, lines);
    }

    String bai2Statement(LocalDate day, Money opening, List<ReportedLine> lines) {
        return bai2(day, 1, 2, opening, lines);
    }

    String correction(LocalDate day, @Nullable Money opening, List<ReportedLine> lines) {
        return bai2(day, 3, 2, opening, lines);
    }

    String deletion(LocalDate day) {
        return bai2(day, 2, 2, null, List.of());
    }

    String notification(LocalDate day, List<ReportedLine> lines) {
        advance();
        return camt("054", "BkToCstmrDbtCdtNtfctn", "Ntfctn", "N" + messages, "", day, "", lines);
    }

    String camtStatement(LocalDate day, Money opening, List<ReportedLine> lines) {
        return camtPages(day, opening, List.of(lines), true).get(0);
    }

    /** Pages join at interim balances, or else each repeats the whole statement's. */
    List<String> camtPages(LocalDate day, Money opening, List<List<ReportedLine>> pages, boolean interim) {
        Money closing = opening.plus(Money.sum(pages, BankPress::total));
        created = created.plusHours(2);
        List<String> files = new ArrayList<>();
        Money running = opening;
        for (List<ReportedLine> page : pages) {
            boolean first = files.isEmpty();
            boolean last = files.size() == pages.size() - 1;
            Money after = running.plus(total(page));
            String balances = (interim && !first ? balance("ITBD", running, day) : balance("OPBD", opening, day))
                    + (interim && !last ? balance("ITBD", after, day) : balance("CLBD", closing, day));
            advance();
            files.add(camt(
                    "053",
                    "BkToCstmrStmt",
                    "Stmt",
                    "S" + day,
                    tag(
                            "StmtPgntn",
                            tag("PgNb", Integer.toString(files.size() + 1)) + tag("LastPgInd", Boolean.toString(last))),
                    day,
                    balances,
                    page));
            running = after;
        }
        return files;
    }

    private String camt(
            String number,
            String root,
            String kind,
            String id,
            String pagination,
            LocalDate day,
            String balances,
            List<ReportedLine> lines) {
        return "<Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:camt." + number + ".001.08\">"
                + tag(
                        root,
                        tag("GrpHdr", tag("MsgId", Integer.toString(messages)) + tag("CreDtTm", created + ":00"))
                                + tag(
                                        kind,
                                        tag("Id", id) + pagination
                                                + "<Acct><Id><Othr><Id>12</Id></Othr></Id><Ccy>USD</Ccy></Acct>\n"
                                                + tag(
                                                        "FrToDt",
                                                        tag("FrDtTm", day + "T00:00:00")
                                                                + tag("ToDtTm", day + "T23:59:59"))
                                                + balances
                                                + lines.stream()
                                                        .map(line -> line.camt(day))
                                                        .collect(Collectors.joining())))
                + "</Document>";
    }

    private static String balance(String code, Money amount, LocalDate day) {
        return tag(
                "Bal",
                tag("Tp", tag("CdOrPrtry", tag("Cd", code)))
                        + ReportedLine.amountXml(amount)
                        + tag("Dt", tag("Dt", day.toString())));
    }

    private String bai2(LocalDate day, int status, int modifier, @Nullable Money opening, List<ReportedLine> lines) {
        advance();
        Money control = Money.sum(lines, line -> line.amount().abs());
        String balances = "";
        if (opening != null) {
            Money closing = opening.plus(total(lines));
            balances = ",010," + opening.cents() + ",,,015," + closing.cents() + ",,";
            control = control.plus(opening).plus(closing);
        }
        return "01,BANK,ISO,"
                + DateTimeFormatter.ofPattern("yyMMdd,HHmm", Locale.ROOT).format(created) + "," + messages + ",,,2/\n"
                + "02,ISO,BANK," + status + ","
                + DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT).format(day) + ",,USD," + modifier + "/\n"
                + "03,12,USD" + balances + "/\n"
                + lines.stream().map(line -> line.bai2() + "\n").collect(Collectors.joining())
                + "49," + control.cents() + "," + (lines.size() + 2) + "/\n98," + control.cents() + ",1,"
                + (lines.size() + 4) + "/\n"
                + "99," + control.cents() + ",1," + (lines.size() + 6) + "/\n";
    }

    private static Money total(List<ReportedLine> lines) {
        return Money.sum(lines, ReportedLine::amount);
    }

    private void advance() {
        created = created.plusMinutes(1);
        messages++;
    }
}
