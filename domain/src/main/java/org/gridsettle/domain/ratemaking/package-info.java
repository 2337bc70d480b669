/**
 * How rates are set, and put right once months have been invoiced under them. {@code gmc} follows section 8.4 and Schedule 1
 * of Appendix F, and {@code access} Schedule 3. The rates themselves are in {@code domain.rate}, which the engine reads.
 */
@NullMarked
package org.gridsettle.domain.ratemaking;

import org.jspecify.annotations.NullMarked;
