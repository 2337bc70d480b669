/** The tariffs that this program has. It is the only place that lists them. */
@NullMarked
package org.gridsettle.domain.tariff.catalogue;

import org.jspecify.annotations.NullMarked;
