/**
 * Setting the Grid Management Charge (8.4, 8.5; Appendix F, Schedule 1). A {@code GmcBudget} sets a year's rates, and a
 * {@code QuarterlyAdjustment} or a {@code GmcAdjustment} changes them during the year. Each ends in a {@code GmcRevision} of
 * the standing data. After the year a {@code GmcTrueUp} finds a deficiency or a surplus, which waits in the {@code
 * MemorandumAccount} until later rates take it up.
 */
@NullMarked
package org.gridsettle.domain.ratemaking.gmc;

import org.jspecify.annotations.NullMarked;
