/** Wheeling: the access charge on energy that leaves the grid. */
@NullMarked
package org.gridsettle.domain.tariff.common.wheeling;

import org.jspecify.annotations.NullMarked;
