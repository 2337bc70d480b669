/** Runs, the durable jobs that carry them out, and their publication. */
@NullMarked
package org.gridsettle.persistence.run;

import org.jspecify.annotations.NullMarked;
