/** The tariff of 2001 to 2004, in which energy has one price in each zone. */
@NullMarked
package org.gridsettle.domain.tariff.zonal;

import org.jspecify.annotations.NullMarked;
