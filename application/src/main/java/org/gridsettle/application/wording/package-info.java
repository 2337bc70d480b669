/** The one source of the words that pages, PDFs and messages show for the product's keywords. */
@NullMarked
package org.gridsettle.application.wording;

import org.jspecify.annotations.NullMarked;
