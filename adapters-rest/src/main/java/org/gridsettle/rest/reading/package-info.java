/** The history of meter readings, and the template for them. */
@NullMarked
package org.gridsettle.rest.reading;

import org.jspecify.annotations.NullMarked;
