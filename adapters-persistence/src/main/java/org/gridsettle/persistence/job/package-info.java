/** Durable jobs on Quartz, and the reports that are worked out as such. */
@NullMarked
package org.gridsettle.persistence.job;

import org.jspecify.annotations.NullMarked;
