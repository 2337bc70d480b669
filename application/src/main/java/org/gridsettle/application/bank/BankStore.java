package org.gridsettle.application.bank;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Bank files, and the entries on the ISO's accounts. */
public interface BankStore {

    /** The highest id, or 0. */
    long lastFileId();

    void addFile(BankImport file, byte[] content);

    Optional<BankImport> findFile(long id);

    /** The newest. */
    Optional<BankImport> fileWithChecksum(String sha256);

    byte[] content(long id);

    /** Newest first. */
    Page<BankImport> files(Paging paging);

    long lastEntryId();

    /** They come from a file or, with none, from an order. */
    void addEntries(List<BankEntry> entries, @Nullable Long file, @Nullable Long order);

    Optional<BankEntry> findEntry(long id);

    /** Oldest first. */
    List<BankEntry> bookedBetween(LocalDate first, LocalDate last);

    /** The highest id of a file whose reports are stored, or 0. */
    default long lastFileWithReports() {
        return 0;
    }

    /** A store that keeps none has its files read again each time. */
    default void addReports(List<FiledReport> reports) {}

    /** Those that say something of a span of days, in the order of import. */
    default List<FiledReport> reportsBetween(LocalDate first, LocalDate last) {
        return List.of();
    }

    /**
     * What each entry adds to its bank account's cash in the ledger: its amount, less what was withdrawn, reversed or marked
     * as a duplicate. One that is left out counts in full.
     */
    default Map<Long, Money> cashByEntry() {
        return Map.of();
    }

    /**
     * A text that changes whenever a bank file, report or entry or a ledger entry is added, and is never the same for other
     * rows. A store that has none is reconciled anew each time.
     */
    default Optional<String> stamp() {
        return Optional.empty();
    }

    /** By id. A filter that is absent matches everything. */
    Page<BankEntry> entries(@Nullable Long file, @Nullable Collection<Long> ids, Paging paging);
}
