/** Finds records by what a person remembers of them: a number, a name, a date or an amount. */
@NullMarked
package org.gridsettle.application.search;

import org.jspecify.annotations.NullMarked;
