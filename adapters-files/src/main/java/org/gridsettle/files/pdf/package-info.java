/** The look that all our PDFs share: US Letter pages, a letterhead, and tables that run over pages. */
@NullMarked
package org.gridsettle.files.pdf;

import org.jspecify.annotations.NullMarked;
