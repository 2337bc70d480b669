/** Wires the use cases, which know no framework, to the adapters. */
@NullMarked
package org.gridsettle.bootstrap.service;

import org.jspecify.annotations.NullMarked;
