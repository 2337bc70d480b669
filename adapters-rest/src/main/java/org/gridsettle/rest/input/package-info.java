/** Routes by which clerks import, withdraw and type in data, and Scheduling Coordinators send their readings. */
@NullMarked
package org.gridsettle.rest.input;

import org.jspecify.annotations.NullMarked;
