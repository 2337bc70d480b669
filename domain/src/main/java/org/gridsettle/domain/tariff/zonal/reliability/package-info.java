/** What units are paid to hold up the voltage, or to restart the grid. */
@NullMarked
package org.gridsettle.domain.tariff.zonal.reliability;

import org.jspecify.annotations.NullMarked;
