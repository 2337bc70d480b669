/** Settlement Statements (SABP 4): what a party is told of each trading day. */
@NullMarked
package org.gridsettle.domain.statement;

import org.jspecify.annotations.NullMarked;
