package org.gridsettle.domain.dispute;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * What a party disputes on one version of its statement.
 *
 * @param amount what it claims back; negative if it says that it was charged too little
 */
public record Claim(PartyId party, LocalDate tradeDate, int statementVersion, List<DisputedLine> lines, Money amount) {
    /** A line, with the amount that the statement shows for it. One that it leaves out shows zero. */
    public record DisputedLine(LineKey key, Money shown) {}

    /** A line as a party names it. It says so if the line is one that it misses, so that a slip is not taken for that. */
    public record Named(LineKey key, boolean missing) {}

    public Claim {
        lines = List.copyOf(lines);
    }

    /**
     * Checks a claim against its statement.
     *
     * @param before the lines of the version before, unless this is the first or a preliminary statement
     */
    public static Claim against(
            Statement statement,
            List<Line> lines,
            @Nullable List<Line> before,
            List<Named> named,
            Money amount,
            LocalDate today) {
        Disallowed.unless(
                !today.isAfter(statement.disputeBy()),
                Obstacle.DEADLINE_PASSED,
                "The last day to dispute this statement was " + statement.disputeBy()
                        + ". You may still ask the Board for a re-run of " + YearMonth.from(statement.tradeDate())
                        + ", at any time (SABP 4.5.1).");
        Map<LineKey, Money> shown = amountsOf(lines);
        Map<LineKey, Money> earlier = before == null ? Map.of() : amountsOf(before);
        Faults faults = new Faults();
        Map<LineKey, DisputedLine> disputed = new LinkedHashMap<>();
        for (Named line : named) {
            LineKey key = line.key();
            Money now = shown.getOrDefault(key, Money.ZERO);
            if (!line.missing() && !shown.containsKey(key) && !earlier.containsKey(key)) {
                faults.add(Fault.of(
                        "the statement has no line " + key + "; if you say that it should, mark the line as missing"));
            } else if (before != null && now.equals(earlier.getOrDefault(key, Money.ZERO))) {
                faults.add(
                        Fault.of(
                                "the line " + key + " is as it was in version " + (statement.version() - 1)
                                        + ", and only what changed can be disputed now; for anything else, ask the Board for a re-run"));
            }
            disputed.put(key, new DisputedLine(key, now));
        }
        faults.refuseIfAny();
        return new Claim(
                statement.party(), statement.tradeDate(), statement.version(), List.copyOf(disputed.values()), amount);
    }

    /** The days whose inputs its lines rest on. */
    public Days days() {
        boolean monthly =
                lines.stream().anyMatch(line -> line.key().chargeType().isMonthly());
        return monthly ? Days.of(YearMonth.from(tradeDate)) : Days.of(tradeDate);
    }

    /** A line that both claims dispute on one statement. */
    public Optional<LineKey> overlap(Claim other) {
        boolean sameStatement = party.equals(other.party)
                && tradeDate.equals(other.tradeDate)
                && statementVersion == other.statementVersion;
        return lines.stream()
                .filter(line -> sameStatement && other.lines.contains(line))
                .map(DisputedLine::key)
                .findFirst();
    }

    /** The disputed lines whose amounts are no longer as disputed. */
    public List<LineKey> changedIn(List<Line> later) {
        Map<LineKey, Money> now = amountsOf(later);
        return lines.stream()
                .filter(line -> !now.getOrDefault(line.key(), Money.ZERO).equals(line.shown()))
                .map(DisputedLine::key)
                .toList();
    }

    private static Map<LineKey, Money> amountsOf(List<Line> lines) {
        return lines.stream().collect(Collectors.toMap(Line::key, Line::amount));
    }
}
