/** Routes by which participants read their statements and lines. */
@NullMarked
package org.gridsettle.rest.statement;

import org.jspecify.annotations.NullMarked;
