/** Disputes, their threads and their attachments. */
@NullMarked
package org.gridsettle.persistence.dispute;

import org.jspecify.annotations.NullMarked;
