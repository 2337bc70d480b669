/** Versioned inputs: the record of each import, its original files, its standing data and its results. */
@NullMarked
package org.gridsettle.persistence.input;

import org.jspecify.annotations.NullMarked;
