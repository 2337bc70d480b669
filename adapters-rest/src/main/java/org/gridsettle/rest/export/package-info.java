/** A party's month as a workbook, and the journal for a general ledger. */
@NullMarked
package org.gridsettle.rest.export;

import org.jspecify.annotations.NullMarked;
