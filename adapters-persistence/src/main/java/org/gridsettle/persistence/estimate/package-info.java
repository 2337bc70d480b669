/** How each estimate was made. */
@NullMarked
package org.gridsettle.persistence.estimate;

import org.jspecify.annotations.NullMarked;
