/**
 * Checks standing data, and builds a market from it. The rows are kept as their clean text ({@link StandingRow}), so
 * stored rows and new ones pass through the same checks, and are checked against each other.
 */
@NullMarked
package org.gridsettle.application.market;

import org.jspecify.annotations.NullMarked;
