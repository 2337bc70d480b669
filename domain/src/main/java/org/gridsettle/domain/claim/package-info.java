/** Minimum Load Cost claims (5.11.6.1), and the Reliability Services Costs that come of must-offer hours (5.11.6.1.4). */
@NullMarked
package org.gridsettle.domain.claim;

import org.jspecify.annotations.NullMarked;
