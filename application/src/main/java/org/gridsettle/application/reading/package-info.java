/** Meter readings as their owner sees them: the history of each, and a template to correct them on. */
@NullMarked
package org.gridsettle.application.reading;

import org.jspecify.annotations.NullMarked;
