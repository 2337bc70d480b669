/** What leaves for other systems in bulk: a party's month as a workbook, and the journal for a general ledger. */
@NullMarked
package org.gridsettle.application.export;

import org.jspecify.annotations.NullMarked;
