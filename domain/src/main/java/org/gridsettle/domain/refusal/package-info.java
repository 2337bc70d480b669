/** How bad input is reported: a {@link Refusal} lists each {@link Fault} with its place and its cause. */
@NullMarked
package org.gridsettle.domain.refusal;

import org.jspecify.annotations.NullMarked;
