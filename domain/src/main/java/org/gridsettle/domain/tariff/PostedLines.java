package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

    private final LocalDate tradeDate;
    private final Inquiry inquiry;
    private final Map<PartyId, List<Line>> byParty = new HashMap<>();
    private final BiConsumer<Line, Figure> book = this::enter;

    PostedLines(LocalDate tradeDate, Inquiry inquiry) {
        this.tradeDate = tradeDate;
        this.inquiry = inquiry;
    }

    /** A daily or a monthly charge has no hour. */
    Posting posting(ChargeType charge, @Nullable Hour hour, String location) {
        return new Posting(charge, tradeDate, hour, location, book);
    }

    Figure hourlyTotal() {
        return sums(charge -> true, 1, hour -> 0).get(0).total("all hourly lines", tradeDate);
    }

    List<Tally<PartyId>> byHour(List<ChargeType> charges, int hours) {
        return sums(charges::contains, hours, hour -> hour - 1);
    }

    List<Line> sorted() {
        List<Line> all =
                new ArrayList<>(byParty.values().stream().mapToInt(List::size).sum());
        for (List<Line> own : new TreeMap<>(byParty).values()) {
            own.sort(PostedLines::compare);
            all.addAll(own);
        }
        return Collections.unmodifiableList(all);
    }

    private void enter(Line line, Figure working) {
        byParty.computeIfAbsent(line.party(), unused -> new ArrayList<>()).add(line);
        inquiry.note(line, working);
    }

    /** A sort compares every two lines that end up as neighbours, so it meets any two of one key. */
    private static int compare(Line one, Line other) {
        int order = Line.ORDER.compare(one, other);
        if (order == 0) {
            throw new IllegalStateException(one.party() + " has two lines of " + one.key());
        }
        return order;
    }

    private List<Tally<PartyId>> sums(Predicate<ChargeType> counts, int slots, IntUnaryOperator slotOfHour) {
        List<Tally<PartyId>> sums = Stream.generate(Tally::byParty).limit(slots).toList();
        new TreeMap<>(byParty).forEach((party, own) -> {
            long[] cents = new long[slots];
            ChargeType charge = null;
            boolean counted = false;
            for (Line line : own) {
                if (!line.chargeType().equals(charge)) {
                    charge = line.chargeType();
                    counted = counts.test(charge);
                }
                Integer hour = line.hour();
                if (counted && hour != null) {
                    int slot = slotOfHour.applyAsInt(hour);
                    cents[slot] = Math.addExact(cents[slot], line.amount().cents());
                }
            }
            for (int slot = 0; slot < slots; slot++) {
                sums.get(slot).add(party, Figure.ofUnits(cents[slot], Decimals.MONEY));
            }
        });
        return sums;
    }
}
