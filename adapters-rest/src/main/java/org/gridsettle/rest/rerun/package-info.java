/** Routes by which parties and staff ask for re-runs, and the Board decides. */
@NullMarked
package org.gridsettle.rest.rerun;

import org.jspecify.annotations.NullMarked;
