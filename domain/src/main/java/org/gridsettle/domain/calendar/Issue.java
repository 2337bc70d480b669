package org.gridsettle.domain.calendar;

import java.time.LocalDate;

/**
 * The dates on a statement or an invoice.
 *
 * @param deadline the last day to dispute a statement, or an invoice's Payment Date
 */
public record Issue(LocalDate date, LocalDate deadline) {}
