/** Amounts that are given and not computed, and the neutrality adjustment, which brings each day to zero. */
@NullMarked
package org.gridsettle.domain.tariff.common.adjustment;

import org.jspecify.annotations.NullMarked;
