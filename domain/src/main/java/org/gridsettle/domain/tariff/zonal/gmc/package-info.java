/** The Grid Management Charge, which pays for the ISO itself. Its rates are made in {@code domain.rate}. */
@NullMarked
package org.gridsettle.domain.tariff.zonal.gmc;

import org.jspecify.annotations.NullMarked;
