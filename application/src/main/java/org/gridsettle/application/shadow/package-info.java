/** A participant's own estimate of its statement, from its own files and the public prices. Start at {@link OwnEstimate}. */
@NullMarked
package org.gridsettle.application.shadow;

import org.jspecify.annotations.NullMarked;
