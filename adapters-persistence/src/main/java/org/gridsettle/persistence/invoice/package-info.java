/** Invoices, in the batches in which they were issued. */
@NullMarked
package org.gridsettle.persistence.invoice;

import org.jspecify.annotations.NullMarked;
