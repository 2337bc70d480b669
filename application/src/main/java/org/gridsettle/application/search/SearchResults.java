package org.gridsettle.application.search;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * What a search found. Each list has at most {@link Search#MOST_OF_A_KIND}.
 *
 * @param month of the day or the month that the text names
 * @param more whether any list was cut short
 */
public record SearchResults(
        List<InvoiceBalance> invoices,
        List<Statement> statements,
        List<Dispute> disputes,
        List<NamedParty> parties,
        List<OwnedResource> resources,
        List<ChargeType> charges,
        @Nullable YearMonth month,
        boolean more) {
    public record NamedParty(PartyId id, String name) {}

    /** {@code lastStated} is the newest of its days with this party that has a statement. */
    public record OwnedResource(
            String id,
            ResourceType type,
            PartyId party,
            @Nullable LocalDate lastStated) {}

    public boolean hasNoRecord() {
        return Stream.of(invoices, statements, disputes, parties, resources, charges)
                .allMatch(List::isEmpty);
    }
}
