/** The ledger, in plain SQL: its legs are written in bulk, and the database keeps each account's balance. */
@NullMarked
package org.gridsettle.persistence.ledger;

import org.jspecify.annotations.NullMarked;
