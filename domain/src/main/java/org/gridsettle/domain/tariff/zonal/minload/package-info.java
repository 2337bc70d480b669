/** What a unit costs to keep at minimum load when the ISO denies it a waiver of the must-offer obligation. */
@NullMarked
package org.gridsettle.domain.tariff.zonal.minload;

import org.jspecify.annotations.NullMarked;
