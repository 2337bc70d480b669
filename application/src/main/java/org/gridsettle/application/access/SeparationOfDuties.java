package org.gridsettle.application.access;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.domain.market.PartyId;

/**
 * Who among the staff may handle something. Nobody handles what concerns a party that they act for, and nobody approves
 * what they had a hand in. Each use case says whom its matter concerns and who prepared it, and this alone refuses.
 */
public final class SeparationOfDuties {
    private final Caller caller;
    private final String matter;
    private final Supplier<Stream<PartyId>> concerned;

    private SeparationOfDuties(Caller caller, String matter, Supplier<Stream<PartyId>> concerned) {
        this.caller = caller;
        this.matter = matter;
        this.concerned = concerned;
    }

    /**
     * For one person and one matter.
     *
     * @param matter as a refusal names it, such as "this order"
     * @param concerned asked only if the caller acts for a party, which few staff do
     */
    public static SeparationOfDuties of(Caller caller, String matter, Supplier<Stream<PartyId>> concerned) {
        return new SeparationOfDuties(caller, matter, concerned);
    }

    /** For preparing, answering or rejecting it. The token's parties count whatever its roles are. */
    public void requireImpartial() {
        if (!caller.parties().isEmpty()) {
            concerned.get().filter(caller.parties()::contains).findFirst().ifPresent(party -> {
                throw Declined.forbidden(
                        Declined.DutyConflict.OWN_PARTY,
                        "You act for " + party + ", and " + matter
                                + " concerns it. Nobody handles their own party's business as staff. Ask a colleague.");
            });
        }
    }

    /**
     * For approving it.
     *
     * @param hand what a preparer did, such as "proposed this order"
     */
    public void requireSecondPerson(Stream<Actor> preparers, String hand) {
        if (preparers.anyMatch(caller.actor()::isSameAs)) {
            throw Declined.forbidden(
                    Declined.DutyConflict.OWN_WORK,
                    "Nobody approves their own work or decides their own request, and you " + hand + ".");
        }
        requireImpartial();
    }
}
