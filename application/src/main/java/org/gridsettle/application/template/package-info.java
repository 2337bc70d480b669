/** The workbooks on which budgets, filings, reports and claims are filled in. */
@NullMarked
package org.gridsettle.application.template;

import org.jspecify.annotations.NullMarked;
