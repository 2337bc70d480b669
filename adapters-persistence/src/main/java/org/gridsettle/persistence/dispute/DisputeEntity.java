package org.gridsettle.persistence.dispute;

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
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "dispute")
class DisputeEntity {
    @Embeddable
    record LineColumns(String charge, @Nullable Integer hour, String location, BigDecimal shown) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String party;
    LocalDate tradeDate;
    int statementVersion;
    BigDecimal claimed;

    @ElementCollection
    @CollectionTable(name = "dispute_line", joinColumns = @JoinColumn(name = "dispute"))
    @OrderColumn(name = "position")
    List<LineColumns> lines;

    static DisputeEntity of(Claim claim) {
        DisputeEntity entity = new DisputeEntity();
        entity.party = claim.party().value();
        entity.tradeDate = claim.tradeDate();
        entity.statementVersion = claim.statementVersion();
        entity.claimed = claim.amount().dollars();
        entity.lines = claim.lines().stream()
                .map(line -> new LineColumns(
                        line.key().chargeType().name(),
                        line.key().hour(),
                        line.key().location(),
                        line.shown().dollars()))
                .toList();
        return entity;
    }

    Claim claim() {
        return new Claim(
                new PartyId(party),
                tradeDate,
                statementVersion,
                lines.stream()
                        .map(line -> new Claim.DisputedLine(
                                new LineKey(Tariffs.charge(line.charge()), line.hour(), line.location()),
                                Money.of(line.shown())))
                        .toList(),
                Money.of(claimed));
    }
}
