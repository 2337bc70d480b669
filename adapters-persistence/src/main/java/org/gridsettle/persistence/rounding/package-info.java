/** Clearings of the rounding account. The account itself is the rounding that invoices show. */
@NullMarked
package org.gridsettle.persistence.rounding;

import org.jspecify.annotations.NullMarked;
