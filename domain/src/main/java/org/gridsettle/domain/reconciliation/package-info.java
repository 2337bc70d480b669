/**
 * Compares the ledger's cash with the bank's statements. An {@link AccountReconciliation} has a {@link ReconciledDay} for
 * each day of one bank account, and an {@link OpenItem} for each cause of a difference. It is worked out afresh from the
 * reports and the ledger, so an item closes when its cause is gone.
 */
@NullMarked
package org.gridsettle.domain.reconciliation;

import org.jspecify.annotations.NullMarked;
