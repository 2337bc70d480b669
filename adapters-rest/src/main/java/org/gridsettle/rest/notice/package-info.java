/** Routes of a party's inbox. */
@NullMarked
package org.gridsettle.rest.notice;

import org.jspecify.annotations.NullMarked;
