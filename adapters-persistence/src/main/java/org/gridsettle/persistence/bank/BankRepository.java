package org.gridsettle.persistence.bank;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.bank.BankImport;
import org.gridsettle.application.bank.BankStore;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.number.Money;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.Sql;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class BankRepository implements BankStore, PanacheRepositoryBase<BankFileEntity, Long> {

    @ApplicationScoped
    static class Entries implements PanacheRepositoryBase<BankEntryEntity, Long> {}

    private final Entries entries;
    private final Sql sql;

    BankRepository(Entries entries, Sql sql) {
        this.entries = entries;
        this.sql = sql;
    }

    @Override
    public long lastFileId() {
        return sql.highest("id", "bank_file");
    }

    @Override
    public void addFile(BankImport file, byte[] content) {
        persistAndFlush(BankFileEntity.of(file));
        sql.update("insert into bank_file_content (bank_file, content) values (?, ?)", file.id(), content);
    }

    @Override
    public Optional<BankImport> findFile(long id) {
        return findByIdOptional(id).map(BankFileEntity::taken);
    }

    @Override
    public Optional<BankImport> fileWithChecksum(String sha256) {
        return find("sha256", Sort.descending("id"), sha256)
                .firstResultOptional()
                .map(BankFileEntity::taken);
    }

    @Override
    public byte[] content(long id) {
        return sql.list("select content from bank_file_content where bank_file = ?", row -> row.getBytes(1), id)
                .get(0);
    }

    @Override
    public Page<BankImport> files(Paging paging) {
        return new Criteria().page(this, Sort.descending("id"), paging, BankFileEntity::taken);
    }

    @Override
    public long lastEntryId() {
        return sql.highest("id", "bank_entry");
    }

    @Override
    public void addEntries(List<BankEntry> added, @Nullable Long file, @Nullable Long order) {
        entries.persist(added.stream().map(entry -> BankEntryEntity.of(entry, file, order)));
        flush();
    }

    @Override
    public Optional<BankEntry> findEntry(long id) {
        return entries.findByIdOptional(id).map(BankEntryEntity::entry);
    }

    @Override
    public List<BankEntry> bookedBetween(LocalDate first, LocalDate last) {
        return new Criteria()
                .where("booked >=", first)
                .where("booked <=", last)
                .list(entries, Sort.by("id"), BankEntryEntity::entry);
    }

    @Override
    public long lastFileWithReports() {
        return sql.highest("bank_file", "bank_report");
    }

    @Override
    public void addReports(List<FiledReport> reports) {
        new BankReportRows(sql).add(reports);
    }

    @Override
    public List<FiledReport> reportsBetween(LocalDate first, LocalDate last) {
        return new BankReportRows(sql).between(first, last);
    }

    /** A move between two of the ISO's accounts leaves the ledger's cash as it was, and still counts in each account. */
    @Override
    public Map<Long, Money> cashByEntry() {
        Map<Long, Money> cash = new HashMap<>();
        sql.each("""
        select waiting.reference::bigint, sum(moved.amount)
        from ledger_account waiting
        join ledger_leg own on own.account = waiting.id
        join ledger_leg moved on moved.entry = own.entry
        join ledger_account held on held.id = moved.account and held.kind in ('CASH', 'CLEARING')
        join ledger_entry posting on posting.number = own.entry
        left join ledger_entry reversed on reversed.number = posting.reverses
        left join payment_order given on given.id = coalesce(reversed.payment_order, posting.payment_order)
        where waiting.kind in ('SUSPENSE', 'UNMATCHED_DEBIT')
          and given.term_values[array_position(given.term_names, 'as')] is distinct from 'own_transfer'
        group by 1
        """, row -> cash.put(row.getLong(1), Money.of(row.getBigDecimal(2))));
        return cash;
    }

    /** With the transaction of each table's newest row, since one that is undone leaves its number to another. */
    @Override
    public Optional<String> stamp() {
        return Optional.of(sql.list("""
                select concat_ws('/',
                    (select 'file ' || id || ' ' || xmin from bank_file order by id desc limit 1),
                    (select 'report ' || bank_file || ' ' || xmin from bank_report order by bank_file desc limit 1),
                    (select 'entry ' || id || ' ' || xmin from bank_entry order by id desc limit 1),
                    (select 'ledger ' || number || ' ' || xmin from ledger_entry order by number desc limit 1))
                """, row -> row.getString(1)).get(0));
    }

    @Override
    public Page<BankEntry> entries(@Nullable Long file, @Nullable Collection<Long> ids, Paging paging) {
        return new Criteria()
                .where("bankFile =", file)
                .where("id in", ids)
                .page(entries, Sort.by("id"), paging, BankEntryEntity::entry);
    }
}
