package org.gridsettle.persistence.bank;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.BankReference;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.bank.ListedTransaction;
import org.gridsettle.domain.bank.ReportHeading;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.number.Money;
import org.gridsettle.persistence.access.Sql;
import org.jspecify.annotations.Nullable;

/** The rows of {@code bank_report} and {@code bank_report_line}. A reconciliation reads them all, so they skip Hibernate. */
record BankReportRows(Sql sql) {
    private static final String WITHIN = " where latest >= ? and earliest <= ? ";

    private record Line(FiledReport report, int position) {}

    void add(List<FiledReport> reports) {
        sql.batch(
                "insert into bank_report (bank_file, position, account, channel, kind, first_day, last_day, earliest, latest, created, message,"
                        + " statement, page, last_page, opening, closing, opens_period, closes_day, undetailed) values (?"
                        + ", ?".repeat(18) + ")",
                reports,
                BankReportRows::cells);
        sql.batch(
                "insert into bank_report_line (bank_file, report, position, line, amount, batch_amount, booked, value_date, nature, reference_kinds,"
                        + " reference_values, payers_reference, counterparty, counterparty_account, narrative, payers_remittance, details_message,"
                        + " bank_entries) values (?" + ", ?".repeat(17) + ")",
                reports.stream()
                        .flatMap(report ->
                                IntStream.range(0, report.listings().size()).mapToObj(i -> new Line(report, i)))
                        .toList(),
                BankReportRows::cells);
    }

    List<FiledReport> between(LocalDate first, LocalDate last) {
        // The reports come first: the lines of one that is stored meanwhile are then only passed over.
        List<FiledReport> reports = sql.list(
                "select * from bank_report" + WITHIN + "order by bank_file, position",
                BankReportRows::report,
                first,
                last);
        Map<List<Long>, List<ListedTransaction>> lines = new HashMap<>();
        sql.each(
                "select l.* from bank_report_line l join bank_report r on (r.bank_file, r.position) = (l.bank_file, l.report)"
                        + WITHIN + "order by l.position",
                row -> lines.computeIfAbsent(
                                List.of(row.getLong("bank_file"), row.getLong("report")), unused -> new ArrayList<>())
                        .add(listed(row)),
                first,
                last);
        return reports.stream()
                .map(report ->
                        report.with(lines.getOrDefault(List.of(report.file(), (long) report.position()), List.of())))
                .toList();
    }

    private static Object[] cells(FiledReport report) {
        ReportHeading heading = report.heading();
        return new Object[] {
            report.file(),
            report.position(),
            report.account(),
            report.channel().name(),
            heading.kind().name(),
            heading.firstDay(),
            report.date(),
            report.days().first(),
            report.days().last(),
            heading.created(),
            heading.message(),
            heading.statement(),
            heading.page(),
            heading.lastPage(),
            dollars(report.opening()),
            dollars(report.closing()),
            heading.opensPeriod(),
            heading.closesDay(),
            heading.undetailed()
        };
    }

    private static Object[] cells(Line line) {
        ListedTransaction listed = line.report().listings().get(line.position());
        Transaction each = listed.transaction();
        List<BankReference> references = each.particulars().references();
        return new Object[] {
            line.report().file(),
            line.report().position(),
            line.position(),
            each.line(),
            each.amount(),
            each.batchAmount(),
            each.booked(),
            each.valueDate(),
            each.nature().name(),
            Sql.column(references, reference -> reference.kind().name(), String[]::new),
            Sql.column(references, BankReference::value, String[]::new),
            each.payersReference(),
            each.counterparty(),
            each.counterpartyAccount(),
            each.text(),
            each.particulars().payersRemittance(),
            each.particulars().detailsMessage(),
            listed.entries().toArray(Long[]::new)
        };
    }

    private static FiledReport report(ResultSet row) throws SQLException {
        return new FiledReport(
                row.getLong("bank_file"),
                row.getInt("position"),
                row.getString("account"),
                BankFile.Channel.valueOf(row.getString("channel")),
                row.getObject("last_day", LocalDate.class),
                money(row.getBigDecimal("opening")),
                money(row.getBigDecimal("closing")),
                new ReportHeading(
                        ReportHeading.Kind.valueOf(row.getString("kind")),
                        row.getObject("first_day", LocalDate.class),
                        row.getObject("created", LocalDateTime.class),
                        row.getString("message"),
                        row.getString("statement"),
                        row.getInt("page"),
                        row.getBoolean("last_page"),
                        row.getBoolean("opens_period"),
                        row.getBoolean("closes_day"),
                        row.getBigDecimal("undetailed")),
                List.of());
    }

    private static ListedTransaction listed(ResultSet row) throws SQLException {
        String[] kinds = Sql.array(row, "reference_kinds", String[].class);
        String[] values = Sql.array(row, "reference_values", String[].class);
        Transaction transaction = new Transaction(
                row.getLong("line"),
                "USD",
                row.getBigDecimal("amount"),
                row.getBigDecimal("batch_amount"),
                row.getObject("booked", LocalDate.class),
                row.getObject("value_date", LocalDate.class),
                Transaction.Nature.valueOf(row.getString("nature")),
                List.of(values),
                row.getString("payers_reference"),
                row.getString("counterparty"),
                row.getString("counterparty_account"),
                row.getString("narrative"),
                new Transaction.Particulars(
                        IntStream.range(0, kinds.length)
                                .mapToObj(i -> new BankReference(BankReference.Kind.valueOf(kinds[i]), values[i]))
                                .toList(),
                        row.getString("payers_remittance"),
                        row.getString("details_message")));
        return new ListedTransaction(transaction, List.of(Sql.array(row, "bank_entries", Long[].class)));
    }

    private static @Nullable BigDecimal dollars(@Nullable Money money) {
        return money == null ? null : money.dollars();
    }

    private static @Nullable Money money(@Nullable BigDecimal dollars) {
        return dollars == null ? null : Money.of(dollars);
    }
}
