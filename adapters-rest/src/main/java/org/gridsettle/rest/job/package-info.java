/** Reports that are worked out as jobs. */
@NullMarked
package org.gridsettle.rest.job;

import org.jspecify.annotations.NullMarked;
