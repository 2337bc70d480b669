/** The audit trail. A use case adds to it in the transaction that does the work, so neither exists without the other. */
@NullMarked
package org.gridsettle.application.audit;

import org.jspecify.annotations.NullMarked;
