/** Why a line is what it is ({@link Explanations}), and why it changed ({@link Comparisons}). */
@NullMarked
package org.gridsettle.application.explanation;

import org.jspecify.annotations.NullMarked;
