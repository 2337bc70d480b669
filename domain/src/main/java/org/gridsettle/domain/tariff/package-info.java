/** What a tariff is. A {@link Tariff} has {@link Edition}s, and an edition is a list of {@link ChargeCalculator}s. A calculator declares each {@link Input} that it reads, and its {@link Day} or {@link Month} gives it no other. A {@link Calculation} runs an edition. */
@NullMarked
package org.gridsettle.domain.tariff;

import org.jspecify.annotations.NullMarked;
