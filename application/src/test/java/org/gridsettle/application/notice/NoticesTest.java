package org.gridsettle.application.notice;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NoticesTest extends SettlementSteps {
    @BeforeEach
    void publishJuly() {
        preliminary(MarketTables.quiet(JULY));
    }

    @Test
    void publishingTellsEachPartyOfItsOwnStatementsAndInvoices() {
        assertThat(noticesOf("B", Notice.Kind.STATEMENTS))
                .containsExactly(
                        "Preliminary statements are published: 31, for 2004-07-01 to 2004-07-31. The first deadline for a dispute is 2004-09-07.");
        assertThat(noticesOf("B", Notice.Kind.INVOICE))
                .containsExactly(
                        "Preliminary GMC invoice 00000002 for 2004-07 is issued. You owe 744.00 by 10:00 on 2004-09-30.");
        assertThat(noticesOf("T", Notice.Kind.INVOICE)).isEmpty();
    }

    @Test
    void onlyItsOwnPartyMarksANoticeAsRead() {
        long id = service.notices
                .list(participant("A"), null, Notice.Kind.INVOICE, true, ALL)
                .items()
                .get(0)
                .id();

        assertThat(notFound(() -> service.notices.markRead(participant("B"), id)))
                .contains("notice " + id);
        assertThat(forbidden(() -> service.notices.markRead(CLERK, id))).contains("role participant");
        assertThat(service.notices.markRead(participant("A"), id).readAt()).isEqualTo(service.clock.instant());
    }
}
