package org.gridsettle.files.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.files.sample.SampleParticipants.Unit;

/** The nodal sample's nodes and resources. It starts from the zonal sample's, so that the two have the same parties. */
final class NodalFleet {
    static final String BATTERY = "BORDER_BATTERY";

    /** The zonal sample adds a load and a generator at a time. These say what each such pair becomes, in turn. */
    private static final List<Technology> PLANTS = Stream.of(
                    Collections.nCopies(3, Technology.SOLAR),
                    Collections.nCopies(5, Technology.BATTERY),
                    Collections.nCopies(4, Technology.GAS),
                    Collections.nCopies(4, Technology.IMPORT))
            .flatMap(List::stream)
            .toList();

    private static final int NODES_PER_ROUND = 2 * SampleParticipants.ZONES.size();

    /** What gives a resource the shape of its day. */
    enum Technology {
        LOAD,
        EXPORT,
        SOLAR,
        BATTERY,
        GAS,
        IMPORT
    }

    /** A resource, with its position among all of them and that of its node. */
    record Site(int index, Unit unit, Technology technology, int node) {
        boolean isPriced() {
            return unit.type() != ResourceType.ONSITE_LOAD;
        }
    }

    private final int nodes;
    private final List<Site> sites = new ArrayList<>();
    private final int[] placed = new int[NODES_PER_ROUND];

    NodalFleet(SampleParticipants cast, int nodes) {
        this.nodes = nodes;
        for (Unit unit : cast.units()) {
            int position = sites.size() - SampleSize.FEWEST_RESOURCES;
            if (position < 0) {
                addNamed(unit);
            } else {
                addNumbered(unit, PLANTS.get(position / 2 % PLANTS.size()));
            }
        }
    }

    /** Nodes lie in the zones in turn, two at a time: a town's, and then that of the plants outside it. */
    static boolean isOfPlants(int node) {
        return node % 2 == 1;
    }

    static int zoneOf(int node) {
        return node % NODES_PER_ROUND / 2;
    }

    static String nameOf(int node) {
        return String.format(
                Locale.ROOT,
                "%s_%s_%04d",
                SampleParticipants.ZONES.get(zoneOf(node)),
                isOfPlants(node) ? "GEN" : "TOWN",
                node / NODES_PER_ROUND + 1);
    }

    List<Site> sites() {
        return sites;
    }

    private void addNamed(Unit unit) {
        switch (unit.id()) {
            case SampleParticipants.OUTSIDE_UNIT ->
                add(new Unit(BATTERY, unit.type(), unit.party(), unit.zone(), 100, unit.details()), Technology.BATTERY);
            case "MESA_GAS" -> add(renamed(unit, "MESA_SOLAR", unit.type(), unit.details()), Technology.SOLAR);
            case "DELTA_GAS" ->
                add(new Unit(unit.id(), unit.type(), unit.party(), unit.zone(), 1800, unit.details()), Technology.GAS);
            default ->
                add(
                        unit,
                        switch (unit.type()) {
                            case LOAD, ONSITE_LOAD -> Technology.LOAD;
                            case EXPORT -> Technology.EXPORT;
                            case IMPORT -> Technology.IMPORT;
                            case GENERATOR -> Technology.GAS;
                        });
        }
    }

    private void addNumbered(Unit unit, Technology plant) {
        String number = unit.id().substring(unit.id().indexOf('_'));
        if (unit.type() == ResourceType.GENERATOR) {
            add(
                    plant == Technology.IMPORT
                            ? renamed(unit, plant + number, ResourceType.IMPORT, ",,,,,,")
                            : renamed(unit, plant + number, unit.type(), unit.details()),
                    plant);
        } else if (plant == Technology.IMPORT) {
            String wheeled = ",,," + SampleParticipants.POINT + ",,,";
            add(renamed(unit, Technology.EXPORT + number, ResourceType.EXPORT, wheeled), Technology.EXPORT);
        } else {
            add(unit, Technology.LOAD);
        }
    }

    /** Each goes to the next node of its zone and its side. */
    private void add(Unit unit, Technology technology) {
        int first =
                2 * SampleParticipants.ZONES.indexOf(unit.zone()) + (unit.type().supplies() ? 1 : 0);
        int choices = (nodes - first + NODES_PER_ROUND - 1) / NODES_PER_ROUND;
        sites.add(new Site(sites.size(), unit, technology, first + placed[first]++ % choices * NODES_PER_ROUND));
    }

    private static Unit renamed(Unit unit, String id, ResourceType type, String details) {
        return new Unit(id, type, unit.party(), unit.zone(), unit.megawatts(), details);
    }
}
