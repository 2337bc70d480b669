package org.gridsettle.rest.proceeding;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.EnumSet;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.proceeding.Proceedings;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.jspecify.annotations.Nullable;

/** What the participants' routes and the ISO's have in common. */
@Singleton
class ProceedingStepRequests {
    private final Proceedings proceedings;
    private final Docket docket;
    private final Callers callers;

    ProceedingStepRequests(Proceedings proceedings, Docket docket, Callers callers) {
        this.proceedings = proceedings;
        this.docket = docket;
        this.callers = callers;
    }

    Response open(boolean byParty, @Nullable String kind, Proceedings.Given given, @Nullable String key) {
        Caller caller = callers.current();
        caller.require(byParty ? Caller.Role.PARTICIPANT : Caller.Role.CLERK);
        Procedure procedure = Parse.required(
                "kind",
                Parse.choice(
                        "kind",
                        kind,
                        Arrays.stream(Procedure.values())
                                .filter(each -> each.isPartys() == byParty)
                                .toList()));
        return created(proceedings.open(caller, procedure, given, key));
    }

    Response take(boolean byParty, long id, @Nullable String step, Proceedings.Given given, @Nullable String key) {
        Move move = Parse.required("step", Parse.choice("step", step, EnumSet.complementOf(EnumSet.of(Move.OPEN))));
        if (byParty) {
            proceedings.moveAsParty(callers.current(), id, move, given, key);
        } else {
            proceedings.moveAsIso(callers.current(), id, move, given, key);
        }
        return created(id);
    }

    private Response created(long id) {
        return Format.created("/proceedings/" + id, ProceedingJson.of(docket.find(callers.current(), id)));
    }
}
