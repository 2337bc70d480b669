/** The rounding account (SABP 3.1.1(a)), and its clearing. */
@NullMarked
package org.gridsettle.application.rounding;

import org.jspecify.annotations.NullMarked;
