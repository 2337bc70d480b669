/** A participant's own estimate, as one HTML page that needs no other file and runs no script, and as text. */
@NullMarked
package org.gridsettle.files.shadow;

import org.jspecify.annotations.NullMarked;
