/** What both tariffs have. Each family of charges has a package of its own below this one. */
@NullMarked
package org.gridsettle.domain.tariff.common;

import org.jspecify.annotations.NullMarked;
