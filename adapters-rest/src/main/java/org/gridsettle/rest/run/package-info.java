/** Routes by which clerks close a month, and approvers publish it. */
@NullMarked
package org.gridsettle.rest.run;

import org.jspecify.annotations.NullMarked;
