/**
 * Arithmetic that remembers its working. Charges are computed in {@link Figure}s, in {@link Series} of them for a day's
 * intervals, and in {@link Tally}s of them for parties. Any figure can unfold into an {@link Explanation}, so no
 * formula is written twice. Nothing is unfolded until somebody asks.
 */
@NullMarked
package org.gridsettle.domain.explanation;

import org.jspecify.annotations.NullMarked;
