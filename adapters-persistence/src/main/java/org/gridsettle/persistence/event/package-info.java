/** Events, who receives them and their deliveries, and the Quartz job that sends them. */
@NullMarked
package org.gridsettle.persistence.event;

import org.jspecify.annotations.NullMarked;
