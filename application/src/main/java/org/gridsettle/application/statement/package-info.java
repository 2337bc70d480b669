/** Reading published statements and their lines. */
@NullMarked
package org.gridsettle.application.statement;

import org.jspecify.annotations.NullMarked;
