package org.gridsettle.files.remark;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Stamp;
import org.gridsettle.files.remark.ZonePhrases.Mention;

/** Decides the zone of times that give none themselves, from their heading, the remarks and the user's option. */
public final class FileZone {
    /** Stands for "no daylight saving", which any fixed offset bears out and any clock that changes does not. */
    static final String SOME_FIXED_OFFSET = "FIXED";

    private final List<Mention> mentions;
    private final Conventions told;
    private final Notes notes;

    FileZone(List<Remark> remarks, Conventions told, Notes notes) {
        mentions = remarks.stream()
                .flatMap(remark -> ZonePhrases.in(remark).stream())
                .toList();
        this.told = told;
        this.notes = notes;
    }

    /**
     * The zone of one time.
     *
     * @param headed the zone that its heading gives, or nothing
     * @param local the market's
     */
    public ZoneId at(LocalDateTime wall, String headed, ZoneId local) {
        if (!headed.isEmpty()) {
            return underHeading(wall, headed, local);
        }
        Mention source = mentions.stream()
                .filter(mention ->
                        mention.applies() && resolve(mention, wall, local).isPresent())
                .findFirst()
                .orElse(null);
        ZoneId zone = source == null ? local : resolve(source, wall, local).orElseThrow();
        for (Mention mention : mentions) {
            if (!agrees(mention, zone, wall, local) && !isIgnored(mention)) {
                return byOption(mention.remark().quoted()
                        + (source == null
                                ? " speaks of a time zone, and it is not plain which offset the times have"
                                : " speaks of another time zone than " + zone + ", which "
                                        + source.remark().quoted() + " gives"));
            }
        }
        if (source != null) {
            notes.fact(
                    "Zone",
                    (zone.equals(ZoneOffset.UTC) ? "UTC" : zone) + ", from "
                            + source.remark().quoted());
            return zone;
        }
        return told.timesIn() == null ? local : byOption("");
    }

    private ZoneId underHeading(LocalDateTime wall, String headed, ZoneId local) {
        ZoneId zone;
        try {
            zone = new Stamp(wall, true, headed).zoneOr(local);
        } catch (Doubt doubt) {
            return byOption(doubt.cause());
        }
        for (Mention mention : mentions) {
            if (mention.stated()
                    && mention.remark().source() != Remark.Source.NAME
                    && mentions.stream()
                            .noneMatch(other ->
                                    other.remark().equals(mention.remark()) && agrees(other, zone, wall, local))) {
                return byOption(mention.remark().quoted() + " gives another time zone than the heading of the times");
            }
        }
        return zone;
    }

    private boolean isIgnored(Mention mention) {
        return !mention.stated() && told.unclear() == Conventions.Unclear.IGNORE;
    }

    private ZoneId byOption(String doubt) {
        ZoneId zone = told.timesIn();
        if (zone == null) {
            throw Doubt.settledBy(doubt, "times-in", "and a zone, such as America/Los_Angeles, UTC or -08:00");
        }
        notes.warn("times were read in " + zone + ", as the option says");
        return zone;
    }

    private static boolean agrees(Mention mention, ZoneId zone, LocalDateTime wall, ZoneId local) {
        if (SOME_FIXED_OFFSET.equals(mention.zone())) {
            return !zone.getRules().isDaylightSavings(wall.atZone(zone).toInstant());
        }
        return resolve(mention, wall, local)
                .filter(named -> named.equals(zone)
                        || !Collections.disjoint(
                                named.getRules().getValidOffsets(wall),
                                zone.getRules().getValidOffsets(wall)))
                .isPresent();
    }

    /** Empty if it is unknown, or is one such as PST that the clocks did not show then. */
    private static Optional<ZoneId> resolve(Mention mention, LocalDateTime wall, ZoneId local) {
        try {
            return Optional.ofNullable(mention.zone()).map(zone -> new Stamp(wall, true, zone).zoneOr(local));
        } catch (Doubt unknown) {
            return Optional.empty();
        }
    }
}
