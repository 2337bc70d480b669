/** The folder that the {@code settle} command writes. */
@NullMarked
package org.gridsettle.files.run;

import org.jspecify.annotations.NullMarked;
