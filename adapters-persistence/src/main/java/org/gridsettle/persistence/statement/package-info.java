/** Lines, as one row of arrays for each party and day, and the statements that publish them. */
@NullMarked
package org.gridsettle.persistence.statement;

import org.jspecify.annotations.NullMarked;
