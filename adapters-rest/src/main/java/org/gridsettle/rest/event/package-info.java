/** The routes of events, contacts, webhooks and deliveries. */
@NullMarked
package org.gridsettle.rest.event;

import org.jspecify.annotations.NullMarked;
