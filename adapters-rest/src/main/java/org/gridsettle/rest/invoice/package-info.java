/** Routes by which participants read their invoices. */
@NullMarked
package org.gridsettle.rest.invoice;

import org.jspecify.annotations.NullMarked;
