/**
 * Imports. Each is checked whole, laid over what is stored, and kept as a new {@link InputVersion} with its original
 * files. Nothing stored is ever changed, so any version can be settled again.
 */
@NullMarked
package org.gridsettle.application.input;

import org.jspecify.annotations.NullMarked;
