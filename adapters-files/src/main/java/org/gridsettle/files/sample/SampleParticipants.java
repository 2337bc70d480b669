package org.gridsettle.files.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.domain.market.ResourceType;

/** Who is in the sample, and what they own. The first dozen resources are there for particular charges. */
final class SampleParticipants {
    static final List<String> ZONES = List.of("NORTH", "SOUTH", "VALLEY");
    static final String PATH = "NORTH_SOUTH";
    static final String POINT = "EAST_GATE";
    static final String NORTH_PTO = "HIGHLINE";
    static final String SOUTH_PTO = "SUNLINE";
    static final String NEW_PTO = "PINON";
    static final String AGENCY = "FARWATER";
    static final String BLACK_STARTER = "EMBER";
    static final String BLACK_START_UNIT = "EMBER_HYDRO";
    static final String OUTSIDE_UNIT = "BORDER_STEAM";
    static final String LATE_METER = "HARBOR_LOAD";

    private static final List<String> TREES = List.of("Aspen", "Juniper", "Laurel", "Madrone");

    /** {@code details} are the cells of resources.csv from service_area to loss_factor. */
    record Unit(String id, ResourceType type, String party, String zone, int megawatts, String details) {}

    private final List<String> coordinators;
    private final List<Unit> units = new ArrayList<>();

    SampleParticipants(SampleSize size) {
        coordinators = IntStream.range(0, size.coordinators())
                .mapToObj(i -> i < TREES.size()
                        ? TREES.get(i).toUpperCase(Locale.ROOT)
                        : String.format(Locale.ROOT, "SC%04d", i + 1))
                .toList();
        add("METRO_LOAD", ResourceType.LOAD, coordinator(0), 0, 900, NORTH_PTO + "," + NORTH_PTO + ",low,,,,");
        add(LATE_METER, ResourceType.LOAD, coordinator(1), 1, 700, SOUTH_PTO + "," + SOUTH_PTO + ",low,,,,");
        add("PINON_LOAD", ResourceType.LOAD, coordinator(2), 2, 90, NEW_PTO + "," + NEW_PTO + ",,,,,");
        add("CANNERY_LOAD", ResourceType.LOAD, coordinator(3), 0, 40, NORTH_PTO + ",,,,,,");
        add("PUMP_LOAD", ResourceType.LOAD, coordinator(1), 1, 25, ",,low," + POINT + ",,,");
        add("REFINERY_ONSITE", ResourceType.ONSITE_LOAD, coordinator(0), 0, 30, ",,,,,,");
        add("EAST_EXPORT", ResourceType.EXPORT, coordinator(2), 1, 120, ",,," + POINT + ",,yes,");
        add("FARWATER_IMPORT", ResourceType.IMPORT, AGENCY, 0, 200, ",,,,,,0.995");
        add("DELTA_GAS", ResourceType.GENERATOR, coordinator(0), 0, 800, NORTH_PTO + ",,,,,,0.998");
        add(OUTSIDE_UNIT, ResourceType.GENERATOR, coordinator(1), 1, 600, ",,,,,,");
        add("MESA_GAS", ResourceType.GENERATOR, coordinator(3), 2, 250, SOUTH_PTO + ",,,,,,1.002");
        add(BLACK_START_UNIT, ResourceType.GENERATOR, BLACK_STARTER, 0, 25, NORTH_PTO + ",,,,,,");
        for (int pair = 0; units.size() < size.resources(); pair++) {
            int zone = (pair + pair / coordinators.size()) % ZONES.size();
            String pto = zone == 0 ? NORTH_PTO : SOUTH_PTO;
            int megawatts = 10 + pair * 7 % 30;
            add(
                    String.format(Locale.ROOT, "LOAD_%05d", pair + 1),
                    ResourceType.LOAD,
                    coordinator(pair),
                    zone,
                    megawatts,
                    pto + "," + pto + ",,,,,");
            if (units.size() < size.resources()) {
                add(
                        String.format(Locale.ROOT, "UNIT_%05d", pair + 1),
                        ResourceType.GENERATOR,
                        coordinator(pair),
                        zone,
                        megawatts,
                        pto + ",,,,,,0.999");
            }
        }
    }

    String coordinator(int index) {
        return coordinators.get(index % coordinators.size());
    }

    List<String> coordinators() {
        return coordinators;
    }

    List<Unit> units() {
        return units;
    }

    /** Up to so many of the Scheduling Coordinators' generators. */
    List<Unit> generators(int most) {
        return units.stream()
                .filter(unit ->
                        unit.type() == ResourceType.GENERATOR && !unit.party().equals(BLACK_STARTER))
                .limit(most)
                .toList();
    }

    /** Each party's identifier, name and roles. */
    List<List<String>> parties() {
        Stream<List<String>> scheduling = IntStream.range(0, coordinators.size())
                .mapToObj(i -> List.of(
                        coordinators.get(i),
                        (i < TREES.size() ? TREES.get(i) : "No. " + (i + 1)) + " Example Energy, Inc.",
                        "SC"));
        return Stream.concat(
                        scheduling,
                        Stream.of(
                                List.of(NORTH_PTO, "Highline Example Electric", "PTO UDC"),
                                List.of(SOUTH_PTO, "Sunline Example Power", "PTO UDC"),
                                List.of(NEW_PTO, "Compañía Eléctrica de Piñón (Example)", "PTO MSS"),
                                List.of(AGENCY, "Farwater Example Agency", "OAP"),
                                List.of(BLACK_STARTER, "Ember Example Hydro", "BSG")))
                .toList();
    }

    private void add(String id, ResourceType type, String party, int zone, int megawatts, String details) {
        units.add(new Unit(id, type, party, ZONES.get(zone), megawatts, details));
    }
}
