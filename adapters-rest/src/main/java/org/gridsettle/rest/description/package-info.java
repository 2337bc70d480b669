/** Completes the OpenAPI document from the code. It runs while the service is built, so a native image needs none of it. */
@NullMarked
package org.gridsettle.rest.description;

import org.jspecify.annotations.NullMarked;
