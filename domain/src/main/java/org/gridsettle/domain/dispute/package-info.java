/** Disputes of Settlement Statements (SABP 4.4). A {@link Dispute} is its thread of events, and an {@link Action} adds one. */
@NullMarked
package org.gridsettle.domain.dispute;

import org.jspecify.annotations.NullMarked;
