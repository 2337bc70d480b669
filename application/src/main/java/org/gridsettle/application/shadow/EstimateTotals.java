package org.gridsettle.application.shadow;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.number.Money;

/** Adds an estimate's lines up as they pass, and keeps the largest. */
public final class EstimateTotals {
    private static final int MOST_LARGE_LINES = 10;
    private static final Comparator<Line> BY_SIZE = Comparator.<Line>comparingLong(
                    line -> Math.abs(line.amount().cents()))
            .reversed()
            .thenComparing(Line.ORDER);

    private final SortedMap<LocalDate, Map<ChargeType, Money>> byDay = new TreeMap<>();
    private final SortedMap<ChargeType, Money> byCharge = new TreeMap<>(ChargeType.ORDER);
    private final Map<String, Money> turnover = new HashMap<>();
    private final NavigableSet<Line> largest = new TreeSet<>(BY_SIZE);
    private long lines;
    private long estimatedLines;

    public void add(Line line) {
        byDay.computeIfAbsent(line.tradeDate(), unused -> new HashMap<>())
                .merge(line.chargeType(), line.amount(), Money::plus);
        byCharge.merge(line.chargeType(), line.amount(), Money::plus);
        if (line.chargeType().family() == Family.ENERGY) {
            turnover.merge(line.location(), line.amount().abs(), Money::plus);
        }
        if (!line.amount().isZero() && largest.add(line) && largest.size() > MOST_LARGE_LINES) {
            largest.pollLast();
        }
        lines++;
        estimatedLines += line.estimated() ? 1 : 0;
    }

    public SortedMap<LocalDate, Map<ChargeType, Money>> byDay() {
        return Collections.unmodifiableSortedMap(byDay);
    }

    public SortedMap<ChargeType, Money> byCharge() {
        return Collections.unmodifiableSortedMap(byCharge);
    }

    public Money net() {
        return Money.sum(byCharge.values());
    }

    public long lines() {
        return lines;
    }

    /** Those that rest on a reading that is missing, or marked as estimated. */
    public long estimatedLines() {
        return estimatedLines;
    }

    /** By magnitude, the largest first. */
    public List<Line> largestLines() {
        return List.copyOf(largest);
    }

    /** The resources that have energy lines, first those whose lines are largest. */
    public List<String> resourcesByTurnover() {
        return turnover.keySet().stream()
                .sorted(Comparator.<String>comparingLong(
                                id -> -turnover.getOrDefault(id, Money.ZERO).cents())
                        .thenComparing(CodePoints.ORDER))
                .toList();
    }
}
