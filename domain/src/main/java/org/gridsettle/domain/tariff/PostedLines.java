package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.jspecify.annotations.Nullable;

/** Gathers the lines that stand on one trading day. */
final class PostedLines {
    static final String NO_LOCATION = "";

    /** One posting's lines differ only in their party, so sorting the postings sorts each party's lines. */
    private static final Comparator<List<Line>> ORDER =
            (one, other) -> Line.compareOfOneParty(one.get(0), other.get(0));

    private final LocalDate tradeDate;
    private final Inquiry inquiry;
    private final List<List<Line>> postings = new ArrayList<>();

    PostedLines(LocalDate tradeDate, Inquiry inquiry) {
        this.tradeDate = tradeDate;
        this.inquiry = inquiry;
    }

    /** A daily or a monthly charge has no hour. */
    Posting posting(ChargeType charge, @Nullable Hour hour, String location) {
        List<Line> posted = new ArrayList<>(1);
        return new Posting(charge, tradeDate, hour, location, (line, working) -> {
            if (posted.isEmpty()) {
                postings.add(posted);
            }
            posted.add(line);
            inquiry.note(line, working);
        });
    }

    Figure hourlyTotal() {
        Map<PartyId, long[]> cents = centsByHour(charge -> true, 1, hour -> 0);
        return tallyOf(cents, 0).total("all hourly lines", tradeDate);
    }

    List<Tally<PartyId>> byHour(List<ChargeType> charges, int hours) {
        Map<PartyId, long[]> cents = centsByHour(charges::contains, hours, hour -> hour - 1);
        return IntStream.range(0, hours).mapToObj(hour -> tallyOf(cents, hour)).toList();
    }

    List<Line> sorted() {
        postings.sort(ORDER);
        Map<PartyId, List<Line>> byParty = new HashMap<>();
        for (List<Line> posted : postings) {
            for (Line line : posted) {
                List<Line> own = byParty.computeIfAbsent(line.party(), unused -> new ArrayList<>());
                if (!own.isEmpty() && areOfOneKey(own.get(own.size() - 1), line)) {
                    throw new IllegalStateException(line.party() + " has two lines of " + line.key());
                }
                own.add(line);
            }
        }
        List<Line> all = new ArrayList<>();
        new TreeMap<>(byParty).values().forEach(all::addAll);
        return Collections.unmodifiableList(all);
    }

    private static boolean areOfOneKey(Line one, Line other) {
        return one.location().equals(other.location())
                && Objects.equals(one.hour(), other.hour())
                && one.chargeType().equals(other.chargeType());
    }

    private Map<PartyId, long[]> centsByHour(Predicate<ChargeType> counts, int slots, IntUnaryOperator slotOfHour) {
        Map<PartyId, long[]> cents = new HashMap<>();
        for (List<Line> posted : postings) {
            Integer hour = posted.get(0).hour();
            if (hour != null && counts.test(posted.get(0).chargeType())) {
                int slot = slotOfHour.applyAsInt(hour);
                for (Line line : posted) {
                    long[] net = cents.computeIfAbsent(line.party(), unused -> new long[slots]);
                    net[slot] = Math.addExact(net[slot], line.amount().cents());
                }
            }
        }
        return new TreeMap<>(cents);
    }

    private static Tally<PartyId> tallyOf(Map<PartyId, long[]> cents, int slot) {
        Tally<PartyId> byParty = Tally.byParty();
        cents.forEach((party, net) -> byParty.add(party, Figure.ofUnits(net[slot], Decimals.MONEY)));
        return byParty;
    }
}
