/** What a settlement yields, under any tariff: {@link Line}s, each of a {@link ChargeType}, and a {@link DaySummary} for each day. The formulas are in {@code domain.tariff}. */
@NullMarked
package org.gridsettle.domain.charge;

import org.jspecify.annotations.NullMarked;
