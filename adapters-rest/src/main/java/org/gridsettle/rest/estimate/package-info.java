/** Routes by which staff see whether the inputs are ready, and clerks fill their gaps. */
@NullMarked
package org.gridsettle.rest.estimate;

import org.jspecify.annotations.NullMarked;
