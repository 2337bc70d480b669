/** What all routes share: the caller, query parameters, formats, limits, and errors as RFC 9457 problem documents. */
@NullMarked
package org.gridsettle.rest.access;

import org.jspecify.annotations.NullMarked;
