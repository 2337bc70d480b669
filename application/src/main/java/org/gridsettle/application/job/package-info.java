/** Reports that take too long to wait for. They are worked out as durable jobs, and kept for a week. */
@NullMarked
package org.gridsettle.application.job;

import org.jspecify.annotations.NullMarked;
