/** Checks the tables whose rows cover parts of a trading day, and spreads them into each day's results. */
@NullMarked
package org.gridsettle.application.trading;

import org.jspecify.annotations.NullMarked;
