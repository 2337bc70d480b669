/** Congestion between zones, and the cost of relieving it within one. */
@NullMarked
package org.gridsettle.domain.tariff.zonal.congestion;

import org.jspecify.annotations.NullMarked;
