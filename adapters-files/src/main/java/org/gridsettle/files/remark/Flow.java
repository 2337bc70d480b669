package org.gridsettle.files.remark;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.market.ResourceType;

/** Which way energy went, as a file words it. */
public enum Flow {
    /** A utility delivers to its customer, but a generator delivers to the grid. */
    DELIVERED("delivered|del|delivery|d"),
    RECEIVED("received|rec|rcv|receipt|r"),
    TO_SITE(
            "consumption|consumed|forward|fwd|load|import|imports|imported|withdrawal|usage|fromgrid|tosite|charge|charging"),
    TO_GRID(
            "generation|generated|gen|reverse|rev|export|exports|exported|injection|production|togrid|discharge|discharging"),
    /** What went to the site, less what went to the grid. */
    NET_TO_SITE("netconsumption|netusage|netload"),
    /** The resource's own direction, which is the clean form's. */
    OWN("|positive"),
    /** A balance, in the resource's own direction. */
    NET("net"),
    OPPOSITE("negative");

    private static final Pattern AROUND = Pattern.compile("^(?:[km]wh|energy)|(?:[km]wh|energy)$");

    private final Pattern words;

    Flow(String words) {
        this.words = Pattern.compile(words);
    }

    public static Optional<Flow> of(String cell) {
        String word = cell.equals("-")
                ? "negative"
                : AROUND.matcher(Spelling.squash(cell)).replaceAll("");
        if (word.isEmpty() && !cell.isEmpty() && !cell.equals("+")) {
            return Optional.empty();
        }
        return Arrays.stream(values())
                .filter(flow -> flow.words.matcher(word).matches())
                .findFirst();
    }

    /** Whether it is plainly not the direction of such a resource. One of no known type is taken for a load. */
    public boolean isAgainst(Optional<ResourceType> type) {
        boolean supplies = type.filter(ResourceType::supplies).isPresent();
        return switch (this) {
            case RECEIVED, TO_GRID -> !supplies;
            case TO_SITE, NET_TO_SITE -> supplies;
            case OPPOSITE -> true;
            case DELIVERED, OWN, NET -> false;
        };
    }

    Flow opposite() {
        return switch (this) {
            case DELIVERED, TO_SITE, NET_TO_SITE -> TO_GRID;
            case RECEIVED, TO_GRID -> TO_SITE;
            case OWN, NET -> OPPOSITE;
            case OPPOSITE -> OWN;
        };
    }
}
