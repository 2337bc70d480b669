package org.gridsettle.persistence.statement;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.persistence.access.Sql;

/** The table {@code run_day}. */
@ApplicationScoped
public class LineRepository implements LineStore {
    private static final String PARTS = """
            select run_day.* from run_part part
            join run_day on run_day.run = part.lines_in and run_day.trade_date = part.trade_date
            """;
    private static final String OF_RUN = PARTS + "where part.run = ?";
    private static final String STRETCH_OF_CHARGE = """
            select charges[first:last], hours[first:last], locations[first:last], quantities[first:last],
                   prices[first:last], amounts[first:last], estimated[first:last]
            from (%s and part.trade_date = ? and party = ?) as day,
                 lateral (select min(place) as first, max(place) as last from unnest(array_positions(charges, ?::text)) as place) as places
            where first is not null
            """.formatted(OF_RUN);
    private static final String PUBLISHED = PARTS + """
            join statement shown
              on shown.run = part.run and shown.trade_date = part.trade_date and shown.party = run_day.party
            where not exists (select from statement newer
                              where newer.party = shown.party and newer.trade_date = shown.trade_date
                                and newer.version > shown.version)
            """;

    private final Sql sql;

    LineRepository(Sql sql) {
        this.sql = sql;
    }

    public void add(long run, LocalDate date, List<Line> day) {
        sql.batch("""
                insert into run_day (run, trade_date, party, net, charges, hours, locations, quantities, prices, amounts, estimated)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                """, day.stream().collect(Collectors.groupingBy(Line::party)).values(), lines -> new Object[] {
            run,
            date,
            lines.get(0).party().value(),
            Money.sum(lines, Line::amount).dollars(),
            Sql.column(lines, line -> line.chargeType().name(), String[]::new),
            Sql.column(lines, Line::hour, Integer[]::new),
            Sql.column(lines, Line::location, String[]::new),
            Sql.column(lines, Line::quantity, BigDecimal[]::new),
            Sql.column(lines, Line::price, BigDecimal[]::new),
            Sql.column(lines, line -> line.amount().dollars(), BigDecimal[]::new),
            Sql.column(lines, Line::estimated, Boolean[]::new)
        });
    }

    public void clear(long run) {
        sql.update("delete from run_day where run = ?", run);
    }

    @Override
    public Selection ofRun(long run, LineFilter filter) {
        return new Query(sql, OF_RUN, List.of(run), filter);
    }

    /** A party's day is one row, so its arrays are read as they are. */
    @Override
    public List<Line> of(long run, PartyId party, LocalDate tradeDate) {
        return sql
                .list(
                        OF_RUN + " and part.trade_date = ? and party = ?",
                        row -> linesOf(row, party, tradeDate),
                        run,
                        tradeDate,
                        party.value())
                .stream()
                .findAny()
                .orElse(List.of());
    }

    /** A charge's lines stand together, so only that stretch of each array is sent. */
    @Override
    public List<Line> of(long run, PartyId party, LocalDate tradeDate, ChargeType charge) {
        return sql
                .list(
                        STRETCH_OF_CHARGE,
                        row -> linesOf(row, party, tradeDate),
                        run,
                        tradeDate,
                        party.value(),
                        charge.name())
                .stream()
                .flatMap(List::stream)
                .filter(line -> line.chargeType().equals(charge))
                .toList();
    }

    @Override
    public Selection published(LineFilter filter) {
        return new Query(sql, PUBLISHED, List.of(), filter);
    }

    private static List<Line> linesOf(ResultSet row, PartyId party, LocalDate date) throws SQLException {
        String[] charges = Sql.array(row, "charges", String[].class);
        Integer[] hours = Sql.array(row, "hours", Integer[].class);
        String[] locations = Sql.array(row, "locations", String[].class);
        BigDecimal[] quantities = Sql.array(row, "quantities", BigDecimal[].class);
        BigDecimal[] prices = Sql.array(row, "prices", BigDecimal[].class);
        BigDecimal[] amounts = Sql.array(row, "amounts", BigDecimal[].class);
        Boolean[] estimated = Sql.array(row, "estimated", Boolean[].class);
        return IntStream.range(0, charges.length)
                .mapToObj(i -> new Line(
                        party,
                        Tariffs.charge(charges[i]),
                        date,
                        hours[i],
                        locations[i],
                        quantities[i],
                        prices[i],
                        Money.of(amounts[i]),
                        estimated[i]))
                .toList();
    }

    private record Query(Sql sql, String days, List<Object> parametersOfDays, LineFilter filter) implements Selection {
        private static final String LINES = """
                 as day, unnest(charges, hours, locations, quantities, prices, amounts, estimated) with ordinality
                    as line (charge, hour, location, quantity, price, amount, is_estimated, position)
                where trade_date between ? and ? and (? or party = any (?)) and ? in ('', charge)
                """;

        /** Days are counted first, so that only the ones on the page have their lines sorted. */
        @Override
        public Page<Line> page(Paging paging) {
            Map<LocalDate, Long> counts = new TreeMap<>();
            sql.each(
                    "select trade_date, count(*) from (" + days + ")" + LINES + "group by trade_date",
                    row -> counts.put(row.getObject(1, LocalDate.class), row.getLong(2)),
                    parameters(filter.first(), filter.last()));
            List<Line> lines = new ArrayList<>();
            long before = 0;
            for (Map.Entry<LocalDate, Long> day : counts.entrySet()) {
                if (lines.size() < paging.limit() && before + day.getValue() > paging.offset()) {
                    lines.addAll(linesOn(
                            day.getKey(), Math.max(0, paging.offset() - before), paging.limit() - lines.size()));
                }
                before += day.getValue();
            }
            return new Page<>(lines, before);
        }

        @Override
        public Stream<Line> all() {
            return Stream.iterate(filter.first(), date -> !date.isAfter(filter.last()), date -> date.plusDays(1))
                    .flatMap(this::wholeDay);
        }

        /** With no page to cut out, each party's arrays are read as they are, which is several times quicker. */
        private Stream<Line> wholeDay(LocalDate date) {
            List<Object> parameters = new ArrayList<>(parametersOfDays);
            Collections.addAll(
                    parameters,
                    date,
                    filter.parties().all(),
                    filter.parties().ids().toArray(String[]::new));
            ChargeType charge = filter.chargeType();
            return charge != null
                    ? linesOn(date, 0, Integer.MAX_VALUE).stream()
                    : sql
                            .list(
                                    "select * from (" + days
                                            + ") as day where trade_date = ? and (? or party = any (?)) order by party",
                                    row -> linesOf(row, new PartyId(row.getString("party")), date),
                                    parameters.toArray())
                            .stream()
                            .flatMap(List::stream);
        }

        private List<Line> linesOn(LocalDate date, long offset, int limit) {
            return sql.list(
                    "select party, line.* from (" + days + ")" + LINES + "order by party, position offset ? limit ?",
                    row -> new Line(
                            new PartyId(row.getString("party")),
                            Tariffs.charge(row.getString("charge")),
                            date,
                            row.getObject("hour", Integer.class),
                            row.getString("location"),
                            row.getBigDecimal("quantity"),
                            row.getBigDecimal("price"),
                            Money.of(row.getBigDecimal("amount")),
                            row.getBoolean("is_estimated")),
                    parameters(date, date, offset, limit));
        }

        private Object[] parameters(LocalDate first, LocalDate last, Object... more) {
            List<Object> all = new ArrayList<>(parametersOfDays);
            Collections.addAll(
                    all,
                    first,
                    last,
                    filter.parties().all(),
                    filter.parties().ids().toArray(String[]::new),
                    filter.chargeType() == null ? "" : filter.chargeType().name());
            Collections.addAll(all, more);
            return all.toArray();
        }
    }
}
