/** Writes a party's month as a workbook. */
@NullMarked
package org.gridsettle.files.export;

import org.jspecify.annotations.NullMarked;
