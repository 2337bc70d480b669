/** Whether the inputs are ready to be run, and the estimates with which a clerk fills their gaps. */
@NullMarked
package org.gridsettle.application.estimate;

import org.jspecify.annotations.NullMarked;
