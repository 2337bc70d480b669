package org.gridsettle.persistence.run;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Fraction;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.persistence.access.Sql;

/** The table {@code run_summary}: one row for a run and day, holding arrays. */
final class SummaryRows {
    private final Sql sql;

    SummaryRows(Sql sql) {
        this.sql = sql;
    }

    void add(long run, LocalDate date, DayOutcome outcome) {
        List<DaySummary.Entry> entries = outcome.summary().entries();
        List<ChargeTotal> totals = outcome.totals();
        Estimates estimates = outcome.estimates();
        sql.update(
                """
                insert into run_summary (run, trade_date, used_month_weights, intervals, estimated_intervals, mwh, estimated_mwh,
                    kinds, locations, parties, details, fractions, estimated, total_parties, total_charges, total_locations,
                    total_quantities, total_prices, total_amounts, total_estimated)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                """,
                run,
                date,
                outcome.usedMonthWeights(),
                estimates.intervals(),
                estimates.estimatedIntervals(),
                estimates.mwh(),
                estimates.estimatedMwh(),
                Sql.column(entries, DaySummary.Entry::kind, String[]::new),
                Sql.column(entries, DaySummary.Entry::location, String[]::new),
                Sql.column(entries, entry -> entry.party().value(), String[]::new),
                Sql.column(entries, DaySummary.Entry::detail, String[]::new),
                Sql.column(entries, entry -> entry.value().toString(), String[]::new),
                Sql.column(entries, DaySummary.Entry::estimated, Boolean[]::new),
                Sql.column(totals, total -> total.party().value(), String[]::new),
                Sql.column(totals, total -> total.chargeType().name(), String[]::new),
                Sql.column(totals, ChargeTotal::location, String[]::new),
                Sql.column(totals, ChargeTotal::quantity, BigDecimal[]::new),
                Sql.column(totals, ChargeTotal::price, BigDecimal[]::new),
                Sql.column(totals, total -> total.amount().dollars(), BigDecimal[]::new),
                Sql.column(totals, ChargeTotal::estimated, Boolean[]::new));
    }

    Optional<DayOutcome> find(long run, LocalDate date) {
        return sql
                .list(
                        "select * from run_summary where run = ? and trade_date = ?",
                        row -> new DayOutcome(
                                DaySummary.restore(date, entriesOf(row)),
                                totalsOf(row),
                                new Estimates(
                                        row.getLong("intervals"),
                                        row.getLong("estimated_intervals"),
                                        row.getBigDecimal("mwh"),
                                        row.getBigDecimal("estimated_mwh")),
                                row.getBoolean("used_month_weights")),
                        run,
                        date)
                .stream()
                .findFirst();
    }

    private static List<DaySummary.Entry> entriesOf(ResultSet row) throws SQLException {
        String[] kinds = Sql.array(row, "kinds", String[].class);
        String[] locations = Sql.array(row, "locations", String[].class);
        String[] parties = Sql.array(row, "parties", String[].class);
        String[] details = Sql.array(row, "details", String[].class);
        String[] fractions = Sql.array(row, "fractions", String[].class);
        Boolean[] estimated = Sql.array(row, "estimated", Boolean[].class);
        return IntStream.range(0, kinds.length)
                .mapToObj(i -> new DaySummary.Entry(
                        kinds[i],
                        locations[i],
                        new PartyId(parties[i]),
                        details[i],
                        Fraction.parse(fractions[i]),
                        estimated[i]))
                .toList();
    }

    private static List<ChargeTotal> totalsOf(ResultSet row) throws SQLException {
        String[] parties = Sql.array(row, "total_parties", String[].class);
        String[] charges = Sql.array(row, "total_charges", String[].class);
        String[] locations = Sql.array(row, "total_locations", String[].class);
        BigDecimal[] quantities = Sql.array(row, "total_quantities", BigDecimal[].class);
        BigDecimal[] prices = Sql.array(row, "total_prices", BigDecimal[].class);
        BigDecimal[] amounts = Sql.array(row, "total_amounts", BigDecimal[].class);
        Boolean[] estimated = Sql.array(row, "total_estimated", Boolean[].class);
        return IntStream.range(0, parties.length)
                .mapToObj(i -> new ChargeTotal(
                        new PartyId(parties[i]),
                        Tariffs.charge(charges[i]),
                        locations[i],
                        quantities[i],
                        prices[i],
                        Money.of(amounts[i]),
                        estimated[i]))
                .toList();
    }
}
