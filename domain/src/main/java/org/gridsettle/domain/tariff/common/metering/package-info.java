/** Metered energy, and the Demand by which costs are shared. Each tariff says only how a missing reading is estimated. */
@NullMarked
package org.gridsettle.domain.tariff.common.metering;

import org.jspecify.annotations.NullMarked;
