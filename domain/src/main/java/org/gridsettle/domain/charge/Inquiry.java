package org.gridsettle.domain.charge;

import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ConcurrentHashMap;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Says whose lines are to be explained, and receives their workings. All other workings are dropped at once. */
public final class Inquiry {
    private final @Nullable PartyId party;
    private final Map<Line, Figure> workings = new ConcurrentHashMap<>();

    private Inquiry(@Nullable PartyId party) {
        this.party = party;
    }

    public static Inquiry none() {
        return new Inquiry(null);
    }

    public static Inquiry into(PartyId party) {
        return new Inquiry(party);
    }

    /** How the amount of one of the party's lines was reached. */
    public Explanation explain(Line line, Unfolding unfolding) {
        Figure working = workings.get(line);
        if (working == null) {
            throw new NoSuchElementException("not settled under this inquiry: " + line);
        }
        return unfolding.of(working.named(line.chargeType()));
    }

    /** For the calculation, which tells of each line that it posts. */
    public void note(Line line, Figure working) {
        if (line.party().equals(party)) {
            workings.put(line, working);
        }
    }

    public boolean isInto(PartyId owner) {
        return owner.equals(party);
    }

    /** The figure as it may be kept beyond its trading day. */
    public Figure keep(PartyId owner, Figure figure) {
        return owner.equals(party) ? figure : figure.bare();
    }
}
