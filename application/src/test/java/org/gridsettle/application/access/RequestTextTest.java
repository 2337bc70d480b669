package org.gridsettle.application.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.Test;

class RequestTextTest {
    @Test
    void partsAreWrittenAsReleasedKeysHaveThem() {
        RequestText text = RequestText.named("Filing")
                .with("party", new PartyId("A"))
                .with("version", null)
                .with("lines", List.of(RequestText.named("Named").with("missing", true)))
                .with("amounts", Map.of(YearMonth.of(2004, 7), new Money(30_000)))
                .with("role", Caller.Role.CLERK);

        assertThat(text)
                .hasToString(
                        "Filing[party=A, version=null, lines=[Named[missing=true]], amounts={2004-07=300.00}, role=CLERK]");
    }

    @Test
    void aRecordIsRefusedWhereverItStands() {
        assertThatThrownBy(() -> RequestText.list(1, List.of(Actor.SCHEDULER)))
                .hasMessageContaining("name the parts of");
    }
}
