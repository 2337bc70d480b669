/** What the libraries need in order to work in a native image. None of it runs on the JVM. */
@NullMarked
package org.gridsettle.bootstrap.nativeimage;

import org.jspecify.annotations.NullMarked;
