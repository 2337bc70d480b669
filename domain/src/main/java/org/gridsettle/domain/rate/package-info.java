/** Rates, worked out from standing data: the GMC's from the budget, and the access charges' from the PTOs' filings. */
@NullMarked
package org.gridsettle.domain.rate;

import org.jspecify.annotations.NullMarked;
