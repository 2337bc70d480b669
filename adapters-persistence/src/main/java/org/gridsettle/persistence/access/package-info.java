/** What all the stores share: transactions and locks, plain SQL for bulk rows, paging, and idempotency keys. */
@NullMarked
package org.gridsettle.persistence.access;

import org.jspecify.annotations.NullMarked;
