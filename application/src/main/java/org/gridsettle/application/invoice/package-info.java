/** Reading issued invoices. */
@NullMarked
package org.gridsettle.application.invoice;

import org.jspecify.annotations.NullMarked;
