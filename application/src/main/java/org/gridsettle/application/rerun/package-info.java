/** Requests to the Board for a re-run, and its decisions (SABP 4.5). The re-run itself is a run like any other. */
@NullMarked
package org.gridsettle.application.rerun;

import org.jspecify.annotations.NullMarked;
