/** Sends events out. A party keeps {@link Contacts} for mail and {@link Webhooks} for its programs. The {@link EventDispatcher} makes a {@link Delivery} for each receiver, and the {@link DeliverySender} tries it until it arrives. */
@NullMarked
package org.gridsettle.application.delivery;

import org.jspecify.annotations.NullMarked;
