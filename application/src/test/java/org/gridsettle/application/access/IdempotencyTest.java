package org.gridsettle.application.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.domain.refusal.Disallowed;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class IdempotencyTest extends SettlementSteps {
    private final AtomicLong made = new AtomicLong();

    @Test
    void aKeyBelongsToItsCallerAndWithoutOneEachRequestCounts() {
        assertThat(List.of(
                        once(CLERK, "k"), once(CLERK, "k"), once(APPROVER, "k"), once(CLERK, null), once(CLERK, null)))
                .containsExactly(1L, 1L, 2L, 3L, 4L);
    }

    @Test
    void aRequestThatIsRefusedDoesNotUseUpItsKey() {
        disallowed(() -> service.idempotency.once(CLERK, "k", "another", "lock", () -> {
            throw new Disallowed("Not now.");
        }));

        assertThat(once(CLERK, "k")).isOne();
    }

    @Test
    void aKeyIsShortPrintableAscii() {
        assertThat(List.of("", "two words", "é", "k".repeat(201)))
                .allSatisfy(key -> assertThat(malformed(() -> once(CLERK, key))).contains("1 to 200 printable"));
    }

    private long once(Caller caller, @Nullable String key) {
        return service.idempotency.once(caller, key, "request", "lock", made::incrementAndGet);
    }
}
