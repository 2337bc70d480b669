package org.gridsettle.application.proceeding;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsettle.application.access.Form;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The checks and calculations of one kind of proceeding, such as a budget, a filing or a claim. Each method refuses
 * what its rules do not allow.
 */
public interface Matter {

    Form NO_TERMS = Form.of("", "");

    record Opening(String subject, @Nullable PartyId party, List<Sheet> sheets) {}

    /** The terms of a move. */
    Form form(Move move);

    /** The names of the tables that a move may bring. */
    default Set<String> tables(Move move) {
        return Set.of();
    }

    Opening open(Request request);

    /** Any move between opening and enacting. The proceeding already has its step. Returns the sheets that it changes. */
    default List<Sheet> move(Proceeding proceeding, Request request) {
        return List.of();
    }

    /** Refuses a proceeding that would now be worked out to other figures. */
    default void requireCurrent(Proceeding proceeding, ProceedingStore store) {
        Disallowed.unless(
                open(new Request(null, proceeding.terms(), Map.of())).sheets().equals(store.sheets(proceeding.id())),
                Obstacle.OUT_OF_DATE,
                "Its figures have changed since it was drafted. Withdraw it, and draft it again.");
    }

    /** Puts it in force. The proceeding already has that step. Returns the sheets that say what was done. */
    List<Sheet> enact(Proceeding proceeding);

    /** Sheets that are worked out each time, for staff. */
    default List<Sheet> workingSheets(Proceeding proceeding) {
        return List.of();
    }
}
