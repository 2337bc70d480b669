/**
 * The demo: PostgreSQL, Keycloak and the service as three processes, with a sample month published through the API. It
 * is packaged apart, so none of it is on the service's classpath.
 */
@NullMarked
package org.gridsettle.bootstrap.demo;

import org.jspecify.annotations.NullMarked;
