/**
 * Looks over a day's results before it is run ({@link Inspection}), and fills the gaps that would stop it
 * ({@link GapFilling}). The methods are our assumption; the tariff asks only for the best available estimate (SABP 3.1).
 */
@NullMarked
package org.gridsettle.domain.estimate;

import org.jspecify.annotations.NullMarked;
