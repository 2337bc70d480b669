/** A fictional market that uses every charge, for newcomers, the demo, tests and benchmarks. */
@NullMarked
package org.gridsettle.files.sample;

import org.jspecify.annotations.NullMarked;
