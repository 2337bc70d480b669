/** The fee that the ISO collects for its regulator. */
@NullMarked
package org.gridsettle.domain.tariff.common.ferc;

import org.jspecify.annotations.NullMarked;
