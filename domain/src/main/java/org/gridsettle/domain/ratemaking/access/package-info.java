/**
 * Setting the Access Charges (7.1; Appendix F, Schedule 3). A filing enters the rates for its {@code FilingPeriod}. Months
 * that were invoiced before it came keep their rates, and an {@code AccessRecalculation} finds each PTO's {@code
 * AccessDifference} in them. An {@code AccessTrueUp} or a {@code Refund} pays that, once. Wheeling and usage revenue goes
 * back to load through each PTO's {@code BalancingAccount}.
 */
@NullMarked
package org.gridsettle.domain.ratemaking.access;

import org.jspecify.annotations.NullMarked;
