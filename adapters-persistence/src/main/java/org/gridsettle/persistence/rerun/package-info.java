/** Requests for re-runs, and the Board's decisions. */
@NullMarked
package org.gridsettle.persistence.rerun;

import org.jspecify.annotations.NullMarked;
