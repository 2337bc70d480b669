package org.gridsettle.persistence.input;

import jakarta.persistence.Embeddable;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.domain.market.Keyword;

/** Names one entry of standing data. */
@Embeddable
public record StandingKey(String tableName, String entryKey, long version) {
    public static StandingKey of(StandingEntry entry) {
        return new StandingKey(Keyword.of(entry.table()), entry.key(), entry.version());
    }
}
