package org.gridsettle.persistence.statement;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.Sql;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class StatementRepository implements StatementStore, PanacheRepositoryBase<StatementEntity, StatementEntity.Key> {
    private final Sql sql;

    StatementRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public BiFunction<PartyId, LocalDate, Money> netsOf(long run) {
        Map<List<Object>, Money> nets = new HashMap<>();
        sql.each(
                "select party, trade_date, net from run_day where run = ?",
                row -> nets.put(
                        List.of(new PartyId(row.getString(1)), row.getObject(2, LocalDate.class)),
                        Money.of(row.getBigDecimal(3))),
                run);
        return (party, date) -> nets.getOrDefault(List.of(party, date), Money.ZERO);
    }

    @Override
    public void add(List<Statement> statements) {
        persist(statements.stream().map(StatementEntity::of));
        flush();
    }

    @Override
    public Optional<Statement> find(PartyId party, LocalDate tradeDate) {
        return find("id.party = ?1 and id.tradeDate = ?2", Sort.descending("id.version"), party.value(), tradeDate)
                .firstResultOptional()
                .map(StatementEntity::statement);
    }

    @Override
    public Page<Statement> list(Parties parties, @Nullable YearMonth month, Paging paging) {
        return new Criteria()
                .within("id.party", parties)
                .during("id.tradeDate", month)
                .page(this, Sort.by("id.tradeDate", "id.party", "id.version"), paging, StatementEntity::statement);
    }
}
