package org.gridsettle.persistence.statement;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "statement")
class StatementEntity {
    @Embeddable
    record Key(String party, LocalDate tradeDate, int version) {}

    @EmbeddedId
    Key id;

    @Enumerated(EnumType.STRING)
    Stage stage;

    long run;
    String partyName;
    String issuer;
    LocalDate issueDate;
    LocalDate disputeBy;
    BigDecimal net;

    static StatementEntity of(Statement statement) {
        StatementEntity entity = new StatementEntity();
        entity.id = new Key(statement.party().value(), statement.tradeDate(), statement.version());
        entity.stage = statement.stage();
        entity.run = statement.run();
        entity.partyName = statement.partyName();
        entity.issuer = statement.issuer();
        entity.issueDate = statement.issueDate();
        entity.disputeBy = statement.disputeBy();
        entity.net = statement.net().dollars();
        return entity;
    }

    Statement statement() {
        return new Statement(
                new PartyId(id.party()),
                partyName,
                id.tradeDate(),
                id.version(),
                stage,
                run,
                issuer,
                issueDate,
                disputeBy,
                Money.of(net));
    }
}
