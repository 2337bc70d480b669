/** The route by which auditors search and export the audit trail. */
@NullMarked
package org.gridsettle.rest.audit;

import org.jspecify.annotations.NullMarked;
