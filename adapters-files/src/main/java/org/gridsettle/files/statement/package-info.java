/** Statements and lines as CSV and PDF. */
@NullMarked
package org.gridsettle.files.statement;

import org.jspecify.annotations.NullMarked;
