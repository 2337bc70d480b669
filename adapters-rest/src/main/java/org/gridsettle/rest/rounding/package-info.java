/** Routes by which staff see and clear the rounding account. */
@NullMarked
package org.gridsettle.rest.rounding;

import org.jspecify.annotations.NullMarked;
