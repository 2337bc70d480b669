/** Routes by which clerks import and withdraw data. */
@NullMarked
package org.gridsettle.rest.input;

import org.jspecify.annotations.NullMarked;
