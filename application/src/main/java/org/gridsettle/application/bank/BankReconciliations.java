package org.gridsettle.application.bank;

import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.jspecify.annotations.Nullable;

/** The ledger's cash against the bank's statements, for staff and for the service's own watch. */
public final class BankReconciliations {
    private final Banking banking;
    private final Bookkeeper bookkeeper;
    private final Transactions transactions;

    public BankReconciliations(Banking banking, Bookkeeper bookkeeper, Transactions transactions) {
        this.banking = banking;
        this.bookkeeper = bookkeeper;
        this.transactions = transactions;
    }

    /** By account. A filter that is absent matches everything. */
    public List<AccountReconciliation> of(Caller caller, @Nullable String account) {
        caller.requireStaff();
        return all().stream()
                .filter(each -> account == null || each.account().equals(BankDetails.plain(account)))
                .toList();
    }

    /** For the scheduler and operators. The lock keeps an import from showing by halves. */
    public List<AccountReconciliation> all() {
        return transactions.exclusively(
                Bookkeeper.LOCK, () -> banking.reconcile(bookkeeper.open().books()));
    }

    /** Keeps the reports of files that an earlier release imported, so that they need not be read again. */
    public void fileEarlierReports() {
        transactions.exclusively(Bookkeeper.LOCK, () -> {
            banking.fileEarlierReports(() -> bookkeeper.open().books());
            return true;
        });
    }
}
