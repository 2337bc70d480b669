/** Finds a table in a sheet, however it is laid out. A {@link SheetLayout} says what each column is, and {@link Reading} turns the rows into clean ones. */
@NullMarked
package org.gridsettle.files.layout;

import org.jspecify.annotations.NullMarked;
