/** Ancillary Services: regulation and reserves, which the ISO buys by the hour. */
@NullMarked
package org.gridsettle.domain.tariff.common.ancillary;

import org.jspecify.annotations.NullMarked;
