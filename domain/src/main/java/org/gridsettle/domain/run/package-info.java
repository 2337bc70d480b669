/** A month, settled: the {@link Engine} that the command and the service share, and its {@link Outcome}. */
@NullMarked
package org.gridsettle.domain.run;

import org.jspecify.annotations.NullMarked;
