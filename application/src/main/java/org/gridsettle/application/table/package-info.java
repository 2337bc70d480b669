/**
 * The tables of a market, whatever file they came in. A {@link MarketSource} yields rows of clean text, and a
 * {@link Row} turns its cells into values or into faults that name their place.
 */
@NullMarked
package org.gridsettle.application.table;

import org.jspecify.annotations.NullMarked;
