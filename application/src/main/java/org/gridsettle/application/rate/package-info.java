/**
 * The proceedings that set rates and put them right afterwards. Each reads what was given, asks {@code domain.ratemaking}
 * for the figures, and on enactment enters rows of standing data. The classes whose names end in {@code Sheets} say how
 * those figures are stored and shown, but for {@code RateSheets}, which gives the rates of any day.
 */
@NullMarked
package org.gridsettle.application.rate;

import org.jspecify.annotations.NullMarked;
