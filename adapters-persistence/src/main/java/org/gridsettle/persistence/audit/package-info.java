/** The audit trail. */
@NullMarked
package org.gridsettle.persistence.audit;

import org.jspecify.annotations.NullMarked;
