package org.gridsettle.persistence.statement;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.Sql;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class StatementRepository implements StatementStore, PanacheRepositoryBase<StatementEntity, StatementEntity.Key> {
    private static final String[] ORDER = {"id.tradeDate", "id.party", "id.version"};

    private final Sql sql;

    StatementRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(List<Statement> statements) {
        persist(statements.stream().map(StatementEntity::of));
        flush();
    }

    /** Each reading of a statement or of an explanation starts here, so it skips Hibernate and its transaction. */
    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public List<Statement> versions(PartyId party, LocalDate tradeDate) {
        return sql.list(
                "select * from statement where party = ? and trade_date = ? order by version",
                row -> new Statement(
                        party,
                        row.getString("party_name"),
                        tradeDate,
                        row.getInt("version"),
                        Stage.valueOf(row.getString("stage")),
                        row.getLong("run"),
                        row.getString("issuer"),
                        row.getObject("issue_date", LocalDate.class),
                        row.getObject("dispute_by", LocalDate.class),
                        Money.of(row.getBigDecimal("net"))),
                party.value(),
                tradeDate);
    }

    @Override
    public List<Statement> newest(Days days) {
        Map<List<Object>, Statement> newest = new LinkedHashMap<>();
        all(new Criteria().where("id.tradeDate >=", days.first()).where("id.tradeDate <=", days.last()))
                .forEach(statement -> newest.put(List.of(statement.party(), statement.tradeDate()), statement));
        return List.copyOf(newest.values());
    }

    @Override
    public Map<LocalDate, Issue> preliminaryDates(YearMonth month) {
        return datesBorne(Stage.PRELIMINARY, month.atDay(1), month.atEndOfMonth());
    }

    @Override
    public Map<LocalDate, Issue> datesBorne(Stage stage, int year) {
        return datesBorne(stage, LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }

    private Map<LocalDate, Issue> datesBorne(Stage stage, LocalDate first, LocalDate last) {
        Map<LocalDate, Issue> dates = new HashMap<>();
        sql.each(
                "select distinct trade_date, issue_date, dispute_by from statement where stage = ? and trade_date between ? and ?",
                row -> dates.put(
                        row.getObject(1, LocalDate.class),
                        new Issue(row.getObject(2, LocalDate.class), row.getObject(3, LocalDate.class))),
                stage.name(),
                first,
                last);
        return dates;
    }

    @Override
    public List<Statement> disputableUntil(LocalDate first, LocalDate last) {
        return all(new Criteria().where("disputeBy >=", first).where("disputeBy <=", last));
    }

    @Override
    public Page<Statement> list(
            Parties parties,
            @Nullable YearMonth month,
            @Nullable LocalDate tradeDate,
            @Nullable Stage stage,
            Paging paging) {
        return new Criteria()
                .within("id.party", parties)
                .during("id.tradeDate", month)
                .where("id.tradeDate =", tradeDate)
                .where("stage =", stage)
                .page(this, Sort.by(ORDER), paging, StatementEntity::statement);
    }

    @Override
    public List<Statement> withNet(Parties parties, Money amount, int most) {
        return new Criteria()
                .within("id.party", parties)
                .where("abs(net) =", amount.dollars())
                .page(this, Sort.descending(ORDER), new Paging(0, most), StatementEntity::statement)
                .items();
    }

    @Override
    public List<YearMonth> months(Parties parties) {
        return sql.list(
                "select distinct date_trunc('month', trade_date)::date from statement where ? or party = any (?)",
                row -> YearMonth.from(row.getObject(1, LocalDate.class)),
                parties.all(),
                parties.ids().toArray(String[]::new));
    }

    private List<Statement> all(Criteria criteria) {
        return criteria.list(this, Sort.by(ORDER), StatementEntity::statement);
    }
}
