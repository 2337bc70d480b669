/** Access Charges, which pay for the transmission grid. */
@NullMarked
package org.gridsettle.domain.tariff.common.access;

import org.jspecify.annotations.NullMarked;
