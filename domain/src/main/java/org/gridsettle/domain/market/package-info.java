/** Standing data: a {@link Market} with its settings, parties, resources, owners, filings, budgets and adjustments. */
@NullMarked
package org.gridsettle.domain.market;

import org.jspecify.annotations.NullMarked;
