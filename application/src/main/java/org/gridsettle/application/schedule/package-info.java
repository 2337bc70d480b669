/** What falls due ({@link Agenda}), and the work that the service does about it by itself ({@link Scheduler}). */
@NullMarked
package org.gridsettle.application.schedule;

import org.jspecify.annotations.NullMarked;
