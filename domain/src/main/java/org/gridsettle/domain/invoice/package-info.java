/** Invoices (SABP 5). {@link Billing} issues a month's, for all parties at once. */
@NullMarked
package org.gridsettle.domain.invoice;

import org.jspecify.annotations.NullMarked;
