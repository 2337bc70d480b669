/** Today's design, in which energy is settled a day ahead and again in real time, at each node's own price. Every formula is our assumption. Start at {@link NodalTariff}. */
@NullMarked
package org.gridsettle.domain.tariff.nodal;

import org.jspecify.annotations.NullMarked;
