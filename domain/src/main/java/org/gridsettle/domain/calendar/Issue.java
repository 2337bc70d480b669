package org.gridsettle.domain.calendar;

import java.time.LocalDate;

/**
 * The issue date and the deadline that a statement or an invoice bears.
 *
 * @param deadline the last day to dispute a statement, or an invoice's Payment Date
 */
public record Issue(LocalDate date, LocalDate deadline) {}
