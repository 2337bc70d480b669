/** The operator's settings for mail and webhooks, and the clients that send them. */
@NullMarked
package org.gridsettle.bootstrap.delivery;

import org.jspecify.annotations.NullMarked;
