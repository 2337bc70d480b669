package org.gridsettle.application.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.statement.Stage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReadingHistoryTest extends SettlementSteps {
    private final ReadingHistory history = new ReadingHistory(service.inputs, service.statementStore, service.runStore);
    private final MeterTemplates templates = new MeterTemplates(history, service.inputs);

    @Test
    void staffSeeEachVersionWithItsSenderAndWhatItChanged() {
        imported(julyWithExcess());
        correctExcess();
        sendMeterData("B", "LB," + NOON + ",60,5");
        sendMeterData("A", "LA," + NOON + ",60,91,estimated");
        withdraw(MarketTables.of(Table.METER, "LA," + NOON + ",60,91"));

        assertThat(atNoon(AUDITOR, "LA"))
                .containsExactly(
                        "1 clerk: none to 101",
                        "2 A: 101 to 91",
                        "4 A: 91 to 91 estimated",
                        "5 clerk: 91 estimated to none");
        assertThat(history.of(AUDITOR, "LA", DAY)).hasSize(24 + 3);
    }

    @Test
    void aParticipantSeesWhatItSentAndWhatIsPublished() {
        imported(julyWithExcess());
        assertThat(atNoon(participant("A"), "LA")).isEmpty();
        publish(draft(Stage.PRELIMINARY));
        correctExcess();
        imported(MarketTables.of(Table.METER, "LA," + NOON + ",60,77"));

        assertThat(atNoon(participant("A"), "LA")).containsExactly("1 The ISO: none to 101", "2 A: 101 to 91");
        assertThat(templates
                        .rows(participant("A"), A, Days.of(DAY), "LA")
                        .get(12)
                        .get(3))
                .isEqualTo(new BigDecimal("91.000000"));
        assertThat(templates.rows(CLERK, A, Days.of(DAY), "LA").get(12).get(3)).isEqualTo(new BigDecimal("77.000000"));
        assertThat(notFound(() -> history.of(participant("B"), "LA", DAY)))
                .isEqualTo(
                        notFound(() -> history.of(participant("B"), "XX", DAY)).replace("XX", "LA"));
    }

    @Test
    void aChangeOfOwnerThatNoStatementShowsOpensNoReading() {
        preliminary(julyWithExcess());
        correctExcess();
        changeResource(CLERK, "LA", JULY.atDay(10), "party", "B");

        assertThat(history.of(participant("B"), "LA", DAY)).isEmpty();
        assertThat(history.of(participant("A"), "LA", JULY.atDay(9))).hasSize(24);
        notFound(() -> history.of(participant("A"), "LA", DAY));
    }

    private List<String> atNoon(Caller caller, String resource) {
        return history.of(caller, resource, DAY).stream()
                .filter(change -> change.start().getHour() == 12)
                .map(change -> change.sending().version() + " "
                        + change.sending().by() + ": " + text(change.before()) + " to " + text(change.after()))
                .toList();
    }

    private static String text(@Nullable MeterReading reading) {
        return reading == null
                ? "none"
                : reading.mwh().stripTrailingZeros().toPlainString() + (reading.estimated() ? " estimated" : "");
    }
}
