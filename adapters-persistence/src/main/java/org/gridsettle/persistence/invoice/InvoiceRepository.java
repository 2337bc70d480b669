package org.gridsettle.persistence.invoice;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.invoice.InvoiceQuery;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.SqlConditions;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class InvoiceRepository implements InvoiceStore, PanacheRepositoryBase<InvoiceEntity, Long> {
    private final Sql sql;
    private final InvoiceCache cache = new InvoiceCache();

    InvoiceRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<LocalDate> paymentDates() {
        return sql.list(
                "select distinct payment_date from invoice_batch order by 1 desc",
                row -> row.getObject(1, LocalDate.class));
    }

    @Override
    public Map<YearMonth, Issue> datesBorne(Stage stage, int year) {
        Map<YearMonth, Issue> dates = new HashMap<>();
        sql.each(
                "select first_day, issue_date, payment_date from invoice_batch where stage = ? and extract(year from first_day) = ? order by id",
                row -> dates.put(
                        YearMonth.from(row.getObject(1, LocalDate.class)),
                        new Issue(row.getObject(2, LocalDate.class), row.getObject(3, LocalDate.class))),
                stage.name(),
                year);
        return dates;
    }

    @Override
    public long lastNumber() {
        return getEntityManager()
                .createQuery("select coalesce(max(number), 0) from InvoiceEntity", Long.class)
                .getSingleResult();
    }

    @Override
    public void addBatch(List<Invoice> invoices) {
        if (invoices.isEmpty()) {
            return;
        }
        InvoiceBatchEntity batch = InvoiceBatchEntity.of(invoices.get(0));
        getEntityManager().persist(batch);
        persist(invoices.stream().map(invoice -> InvoiceEntity.of(batch, invoice)));
        flush();
        if (invoices.get(0).kind() == InvoiceKind.REFUND) {
            return;
        }
        sql.update("""
                insert into invoice_batch_statement (batch, party, trade_date, version)
                select ?, party, trade_date, max(version) from statement where trade_date between ? and ? group by party, trade_date
                """, batch.id, batch.firstDay, invoices.get(0).month().atEndOfMonth());
    }

    @Override
    public List<ChargeTotal> billed(YearMonth month) {
        return sql.list(
                """
                select item.party, charge, location, sum(amount)
                from invoice_item item join invoice on number = invoice join invoice_batch on id = batch
                where first_day = ? and kind <> 'REFUND' group by item.party, charge, location
                """,
                row -> new ChargeTotal(
                        new PartyId(row.getString(1)),
                        Tariffs.charge(row.getString(2)),
                        row.getString(3),
                        null,
                        null,
                        Money.of(row.getBigDecimal(4)),
                        false),
                month.atDay(1));
    }

    @Override
    public List<Invoice> payableBetween(LocalDate first, LocalDate last) {
        return new Criteria()
                .where("batch.paymentDate >=", first)
                .where("batch.paymentDate <=", last)
                .list(this, Sort.by("number"), InvoiceEntity::invoice);
    }

    @Override
    public List<Invoice> after(long number) {
        return new Criteria().where("number >", number).list(this, Sort.by("number"), InvoiceEntity::invoice);
    }

    @Override
    public Map<PartyId, Money> unbilled() {
        Map<PartyId, Money> unbilled = new HashMap<>();
        sql.each(
                "select party, amount from unbilled_balance",
                row -> unbilled.put(new PartyId(row.getString(1)), Money.of(row.getBigDecimal(2))));
        return unbilled;
    }

    @Override
    public Set<String> clearingAccounts() {
        return Set.copyOf(sql.list("select distinct account from invoice_batch", row -> row.getString(1)));
    }

    @Override
    public Optional<Invoice> find(long number) {
        return findByIdOptional(number).map(InvoiceEntity::invoice);
    }

    /** Participants ask for this all day. With its invoices at hand it takes one query, and no transaction. */
    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Page<Invoice> list(
            Parties parties,
            @Nullable YearMonth month,
            @Nullable InvoiceKind kind,
            @Nullable Stage stage,
            Paging paging) {
        SqlConditions where = new SqlConditions()
                .and("party = any (?)", parties.all() ? null : parties.ids().toArray(String[]::new))
                .and("kind = ?", Objects.toString(kind, null))
                .and(
                        "batch in (select id from invoice_batch where first_day = ?)",
                        month == null ? null : month.atDay(1))
                .and("batch in (select id from invoice_batch where stage = ?)", Objects.toString(stage, null));
        List<InvoiceCache.Key> keys = sql.list(
                "select number, xmin from invoice" + where + " order by number offset " + paging.offset() + " limit "
                        + paging.limit(),
                row -> new InvoiceCache.Key(row.getLong(1), row.getString(2)),
                where.values());
        boolean endsHere = keys.size() < paging.limit() && (paging.offset() == 0 || !keys.isEmpty());
        long total = endsHere
                ? (long) paging.offset() + keys.size()
                : sql.list("select count(*) from invoice" + where, row -> row.getLong(1), where.values())
                        .get(0);
        return new Page<>(cache.get(keys, this::withNumbers), total);
    }

    @Override
    public List<Invoice> search(Parties parties, InvoiceQuery query, int most) {
        Money amount = query.amount();
        YearMonth month = query.month();
        BigDecimal dollars = amount == null ? null : amount.dollars();
        List<InvoiceCache.Key> keys = sql.list(
                """
        select number, xmin from invoice
        where (? or party = any (?)) and (number = any (?) or abs(total) = ?::numeric
            or batch in (select id from invoice_batch where ?::date in (issue_date, payment_date) or first_day = ?::date)
            or (? and exists (select from invoice_item where invoice = number and (abs(amount) = ?::numeric or charge = any (?)))))
        order by number desc limit ?
        """,
                row -> new InvoiceCache.Key(row.getLong(1), row.getString(2)),
                parties.all(),
                parties.ids().toArray(String[]::new),
                query.numbers().toArray(Long[]::new),
                dollars,
                query.day(),
                month == null ? null : month.atDay(1),
                amount != null || !query.charges().isEmpty(),
                dollars,
                query.charges().toArray(String[]::new),
                most);
        return cache.get(keys, this::withNumbers);
    }

    private List<Invoice> withNumbers(List<Long> numbers) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> new Criteria()
                        .where("number in", numbers)
                        .list(this, Sort.by("number"), InvoiceEntity::invoice));
    }
}
