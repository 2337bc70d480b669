/** What has happened, for those who are not looking at the portal. An {@link Event} is stored by the transaction that causes it, and {@link Events} reads them in order. */
@NullMarked
package org.gridsettle.application.event;

import org.jspecify.annotations.NullMarked;
