package org.gridsettle.application.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridsettle.domain.market.PartyId;
import org.junit.jupiter.api.Test;

class CallerTest {
    private static final PartyId OWN = new PartyId("OWN");
    private static final PartyId OTHER = new PartyId("OTHER");

    @Test
    void aParticipantReachesOnlyItsOwnParties() {
        Caller participant = caller(Set.of(Caller.Role.PARTICIPANT), Set.of(OWN));

        assertThat(participant.scope(null)).isEqualTo(new Parties(false, Set.of(OWN)));
        assertThat(catchThrowableOfType(Declined.class, () -> participant.scope(OTHER))
                        .reason())
                .isEqualTo(Declined.Reason.NOT_FOUND);
    }

    @Test
    void aParticipantWithNoPartyReachesNone() {
        assertThat(caller(Set.of(Caller.Role.PARTICIPANT), Set.of()).scope(null).include(OWN))
                .isFalse();
    }

    @Test
    void aPartiesClaimGivesNothingWithoutTheRole() {
        Caller boardMember = caller(Set.of(Caller.Role.BOARD), Set.of(OWN));

        assertThat(catchThrowableOfType(Declined.class, () -> boardMember.scope(OWN))
                        .reason())
                .isEqualTo(Declined.Reason.FORBIDDEN);
    }

    @Test
    void aWholeListIsFetchedPageByPage() {
        List<Integer> all = IntStream.range(0, 2500).boxed().toList();

        assertThat(Page.all(paging -> Page.of(all, paging))).isEqualTo(all);
    }

    private static Caller caller(Set<Caller.Role> roles, Set<PartyId> parties) {
        return new Caller(new Actor("id", "name"), roles, parties);
    }
}
