/** Imbalance Energy: what resources were instructed to do in real time, and how far they deviated. */
@NullMarked
package org.gridsettle.domain.tariff.zonal.energy;

import org.jspecify.annotations.NullMarked;
