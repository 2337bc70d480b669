/** An approver looks a draft over ({@link Reviews}), and releases it as statements and invoices ({@link Publishing}). */
@NullMarked
package org.gridsettle.application.publication;

import org.jspecify.annotations.NullMarked;
