/** Invoices as CSV and PDF. */
@NullMarked
package org.gridsettle.files.invoice;

import org.jspecify.annotations.NullMarked;
