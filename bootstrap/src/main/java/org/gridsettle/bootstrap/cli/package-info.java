/** The command line. Only {@code serve} starts Quarkus, so the other commands need no database and start at once. */
@NullMarked
package org.gridsettle.bootstrap.cli;

import org.jspecify.annotations.NullMarked;
