package org.gridsettle.persistence.rounding;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.application.rounding.Clearing;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "rounding_clearing")
class ClearingEntity {
    @Embeddable
    record ShareColumns(String party, BigDecimal amount) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    LocalDate firstMonth;
    LocalDate lastMonth;
    Long[] invoices;
    ActorColumns proposedBy;
    Instant proposedAt;
    String reason;

    @ElementCollection
    @CollectionTable(name = "rounding_share", joinColumns = @JoinColumn(name = "clearing"))
    @OrderColumn(name = "position")
    List<ShareColumns> shares;

    static ClearingEntity of(Clearing.Proposal proposal) {
        ClearingEntity entity = new ClearingEntity();
        entity.firstMonth = proposal.from().atDay(1);
        entity.lastMonth = proposal.to().atDay(1);
        entity.invoices = proposal.invoices().toArray(Long[]::new);
        entity.proposedBy = ActorColumns.of(proposal.by());
        entity.proposedAt = proposal.at();
        entity.reason = proposal.reason();
        entity.shares = proposal.shares().entrySet().stream()
                .map(share -> new ShareColumns(
                        share.getKey().value(), share.getValue().dollars()))
                .toList();
        return entity;
    }

    Clearing.Proposal proposal() {
        SortedMap<PartyId, Money> byParty = new TreeMap<>();
        shares.forEach(share -> byParty.put(new PartyId(share.party()), Money.of(share.amount())));
        return new Clearing.Proposal(
                YearMonth.from(firstMonth),
                YearMonth.from(lastMonth),
                List.of(invoices),
                byParty,
                proposedBy.actor(),
                proposedAt,
                reason);
    }
}
