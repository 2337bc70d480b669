package org.gridsettle.files.remark;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;

/** All that is said around one table, and what follows from it for the table's values. */
public final class TableRemarks {
    private final List<Remark> remarks;
    private final List<UnitMention> units;
    private final Map<Flow, Remark> flows = new EnumMap<>(Flow.class);
    private final Conventions told;
    private final Notes notes;

    /** A unit that one of the {@code otherHeadings} has is taken to be about that column, which is not read. */
    public TableRemarks(List<Remark> remarks, List<String> otherHeadings, Conventions told, Notes notes) {
        this.remarks = remarks;
        this.told = told;
        this.notes = notes;
        List<UnitMention> ofOthers = otherHeadings.stream()
                .flatMap(heading -> UnitPhrases.in(new Remark("", heading, Remark.Source.NOTE)).stream())
                .toList();
        units = remarks.stream()
                .flatMap(remark -> UnitPhrases.in(remark).stream())
                .map(mention -> ofOthers.stream().anyMatch(other -> isSameUnit(other, mention))
                        ? new UnitMention(
                                mention.quantity(), mention.unit(), UnitMention.Wording.HINTED, mention.remark())
                        : mention)
                .toList();
        remarks.forEach(
                remark -> FlowPhrases.positiveFlowIn(remark).ifPresent(flow -> flows.putIfAbsent(flow, remark)));
    }

    public ColumnUnit unitOf(String column, Quantity quantity) {
        return unitOf(column, quantity, Map.of());
    }

    /** The {@code neighbours} are the headings of like columns that give a unit, which may be meant for this one too. */
    public ColumnUnit unitOf(String column, Quantity quantity, Map<String, Unit> neighbours) {
        return new ColumnUnit(
                column,
                quantity,
                Stream.concat(
                                units.stream().filter(mention -> mention.quantity() == quantity),
                                neighbours.entrySet().stream()
                                        .map(other -> new UnitMention(
                                                quantity,
                                                other.getValue(),
                                                UnitMention.Wording.HINTED,
                                                new Remark("another heading", other.getKey(), Remark.Source.DISTANT))))
                        .toList(),
                told,
                notes);
    }

    public FileZone zone() {
        return new FileZone(remarks, told, notes);
    }

    /** What every value is to be multiplied by. */
    public BigDecimal multiplier(boolean canApply) {
        return new Multipliers(told, notes, canApply).in(remarks);
    }

    /** Throws a doubt if a remark says any of these. */
    public void requireNone(Set<Caveat> caveats) {
        for (Remark remark : remarks) {
            caveats.stream()
                    .filter(caveat -> caveat.isIn(remark))
                    .forEach(caveat -> unlessIgnored(caveat.doubtOf(remark), remark));
        }
    }

    /** For a table that counts its hours by the trading day. Throws a doubt if a remark gives them another zone than Pacific. */
    public void requireMarketTime() {
        remarks.stream()
                .flatMap(remark -> ZonePhrases.in(remark).stream())
                .filter(mention -> mention.stated()
                        && !String.valueOf(mention.zone()).matches("LOCAL|P[SD]?T|America/Los_Angeles|US/Pacific"))
                .forEach(mention -> unlessIgnored(
                        Doubt.unclear(mention.remark().quoted()
                                + " gives a time zone, and hours are counted from the start of the trading day"),
                        mention.remark()));
    }

    public boolean speaksOfDirection() {
        return !flows.isEmpty();
    }

    /** Throws a doubt if a remark has positive values run against the direction of such a resource. */
    public void requireOwnDirection(Optional<ResourceType> type) {
        flows.forEach((flow, remark) -> {
            if (flow.isAgainst(type)) {
                unlessIgnored(
                        Doubt.unclear(remark.quoted()
                                + " gives a direction, and values are to be positive in the resource's own;"
                                + " add a column named direction, with consumption or generation"),
                        remark);
            }
        });
    }

    private void unlessIgnored(Doubt doubt, Remark remark) {
        if (told.unclear() != Conventions.Unclear.IGNORE) {
            throw doubt;
        }
        notes.warn(remark.quoted() + " was taken to change nothing, as the option says");
    }

    private static boolean isSameUnit(UnitMention one, UnitMention other) {
        return one.quantity() == other.quantity() && Objects.equals(one.unit(), other.unit());
    }
}
