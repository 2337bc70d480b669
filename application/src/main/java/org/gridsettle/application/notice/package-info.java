/** Each party's inbox. */
@NullMarked
package org.gridsettle.application.notice;

import org.jspecify.annotations.NullMarked;
