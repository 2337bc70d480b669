/** Routes by which participants dispute their statements, and clerks answer. */
@NullMarked
package org.gridsettle.rest.dispute;

import org.jspecify.annotations.NullMarked;
