package org.gridsettle.application.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Discrepancy;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Sets a party's own calculation against its newest statements. Nothing of the file is kept. */
public record ShadowSettlement(Statements statements, Reader reader) {
    private static final int MOST_LINES = 200_000;
    private static final int MOST_DAYS = 62;

    public interface Reader {
        List<Discrepancy.Amount> read(Upload upload, Conventions conventions, int mostLines);

        /** The same, and tells what was passed over. */
        default List<Discrepancy.Amount> read(
                Upload upload, Conventions conventions, int mostLines, Consumer<String> warnings) {
            return read(upload, conventions, mostLines);
        }
    }

    /** A day that differs. The first amounts are the party's own, so a positive difference is what it would claim back. */
    public record Day(Statement statement, List<Discrepancy> discrepancies) {}

    /**
     * What was found.
     *
     * @param unpublished the file's days that have no statement yet
     */
    public record Result(int lines, List<Day> days, List<LocalDate> unpublished, List<String> warnings) {
        public Result(int lines, List<Day> days, List<LocalDate> unpublished) {
            this(lines, days, unpublished, List.of());
        }
    }

    /** Only the file's own days are compared, and only its own charges, so that one charge can be checked alone. */
    public Result compare(
            Caller caller, @Nullable PartyId named, Supplier<Upload> file, Conventions conventions, Money tolerance) {
        PartyId party = caller.actingFor(named);
        if (tolerance.signum() < 0) {
            throw Declined.malformed("The tolerance is zero or more.");
        }
        List<String> warnings = new ArrayList<>();
        List<Discrepancy.Amount> own = reader.read(file.get(), conventions, MOST_LINES, warnings::add).stream()
                .filter(line -> line.party().equals(party))
                .toList();
        SortedMap<LocalDate, List<Discrepancy.Amount>> byDay = own.stream()
                .collect(Collectors.groupingBy(Discrepancy.Amount::tradeDate, TreeMap::new, Collectors.toList()));
        if (byDay.isEmpty() || byDay.size() > MOST_DAYS) {
            throw Declined.malformed("Expected lines of " + party + " for 1 to " + MOST_DAYS
                    + " days, and the file has them for " + byDay.size() + ".");
        }
        Set<ChargeType> charges =
                own.stream().map(line -> line.key().chargeType()).collect(Collectors.toSet());
        List<Day> days = new ArrayList<>();
        List<LocalDate> unpublished = new ArrayList<>();
        byDay.forEach((date, lines) -> {
            if (statements
                            .list(caller, party, null, date, null, new Paging(0, 1))
                            .total()
                    == 0) {
                unpublished.add(date);
                return;
            }
            Statements.Detail stated = statements.find(caller, party, date, null);
            List<Discrepancy> found = Discrepancy.between(
                    lines,
                    stated.lines().stream()
                            .filter(line -> charges.contains(line.chargeType()))
                            .map(Discrepancy.Amount::of)
                            .toList(),
                    tolerance);
            if (!found.isEmpty()) {
                days.add(new Day(stated.statement(), found));
            }
        });
        return new Result(own.size(), days, unpublished, warnings);
    }
}
