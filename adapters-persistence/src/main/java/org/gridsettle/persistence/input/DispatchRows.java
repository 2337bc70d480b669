package org.gridsettle.persistence.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.persistence.access.Sql;

/**
 * The tables {@code input_instructions} and {@code input_must_offer}: one row for a resource and day, holding arrays.
 */
final class DispatchRows {
    private final Sql sql;

    DispatchRows(Sql sql) {
        this.sql = sql;
    }

    List<Instruction> instructionsAt(long version, LocalDate date) {
        return instructions("", date, version);
    }

    List<Instruction> instructionsAt(long version, LocalDate date, Set<String> subjects) {
        return instructions("and subject = any (?)", date, version, subjects.toArray(String[]::new));
    }

    private List<Instruction> instructions(String condition, Object... parameters) {
        return sql.list(
                """
                select subject, part.*
                from (select distinct on (subject) * from input_instructions where trade_date = ? and version <= ? %s
                      order by subject desc, version desc) as newest,
                     unnest(kinds, intervals, millionths, prices) as part (kind, slot, energy, price)
                """.formatted(condition),
                row -> new Instruction(
                        row.getString("subject"),
                        Instruction.Kind.valueOf(row.getString("kind")),
                        row.getInt("slot"),
                        row.getLong("energy"),
                        row.getBigDecimal("price")),
                parameters);
    }

    List<MustOffer> mustOffersAt(long version, LocalDate date) {
        return sql.list(
                """
                select subject, part.*
                from (select distinct on (subject) * from input_must_offer where trade_date = ? and version <= ?
                      order by subject desc, version desc) as newest,
                     unnest(intervals, minutes, causes, constrained_zones, min_load_mws, heat_rates, gas_prices,
                            avoided_costs, real_times)
                         as part (slot, length, cause, zone, mw, heat_rate, gas_price, avoided_cost, real_time)
                """,
                row -> new MustOffer(
                        row.getString("subject"),
                        row.getInt("slot"),
                        row.getInt("length"),
                        new MustOffer.Terms(
                                MustOffer.Cause.valueOf(row.getString("cause")),
                                row.getString("zone"),
                                row.getBigDecimal("mw"),
                                row.getBigDecimal("heat_rate"),
                                row.getBigDecimal("gas_price"),
                                row.getBigDecimal("avoided_cost"),
                                row.getBoolean("real_time"))),
                date,
                version);
    }

    int addInstructions(long version, LocalDate date, List<Instruction> before, List<Instruction> after) {
        return add(
                "insert into input_instructions (trade_date, subject, version, kinds, intervals, millionths, prices) values (?, ?, ?, ?, ?, ?, ?)",
                before,
                after,
                Instruction::resource,
                (resource, parts) -> new Object[] {
                    date,
                    resource,
                    version,
                    Sql.column(parts, part -> part.kind().name(), String[]::new),
                    Sql.column(parts, Instruction::interval, Integer[]::new),
                    Sql.column(parts, Instruction::millionths, Long[]::new),
                    Sql.column(parts, Instruction::price, BigDecimal[]::new)
                });
    }

    int addMustOffers(long version, LocalDate date, List<MustOffer> before, List<MustOffer> after) {
        return add("""
                insert into input_must_offer (trade_date, subject, version, intervals, minutes, causes, constrained_zones,
                                              min_load_mws, heat_rates, gas_prices, avoided_costs, real_times)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                """, before, after, MustOffer::resource, (resource, parts) -> {
            List<MustOffer.Terms> terms = parts.stream().map(MustOffer::terms).toList();
            return new Object[] {
                date,
                resource,
                version,
                Sql.column(parts, MustOffer::interval, Integer[]::new),
                Sql.column(parts, MustOffer::minutes, Integer[]::new),
                Sql.column(terms, term -> term.cause().name(), String[]::new),
                Sql.column(terms, MustOffer.Terms::constrainedZone, String[]::new),
                Sql.column(terms, MustOffer.Terms::minLoadMw, BigDecimal[]::new),
                Sql.column(terms, MustOffer.Terms::heatRate, BigDecimal[]::new),
                Sql.column(terms, MustOffer.Terms::gasPrice, BigDecimal[]::new),
                Sql.column(terms, MustOffer.Terms::avoidedCost, BigDecimal[]::new),
                Sql.column(terms, MustOffer.Terms::realTime, Boolean[]::new)
            };
        });
    }

    private <T> int add(
            String insert,
            List<T> before,
            List<T> after,
            Function<T, String> resourceOf,
            BiFunction<String, List<T>, Object[]> row) {
        Map<String, List<T>> now = after.stream().collect(Collectors.groupingBy(resourceOf));
        Set<String> changed = VersionChanges.between(before.stream().collect(Collectors.groupingBy(resourceOf)), now);
        sql.batch(insert, changed, resource -> row.apply(resource, now.getOrDefault(resource, List.of())));
        return changed.size();
    }
}
