/** Parties' inboxes. */
@NullMarked
package org.gridsettle.persistence.notice;

import org.jspecify.annotations.NullMarked;
