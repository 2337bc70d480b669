/** CSV in and out. {@link MarketFiles} opens a folder, a zip or uploads as a market's tables. */
@NullMarked
package org.gridsettle.files.table;

import org.jspecify.annotations.NullMarked;
