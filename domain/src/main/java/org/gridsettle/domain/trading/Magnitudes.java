package org.gridsettle.domain.trading;

/**
 * The sizes of a day's values, whatever their signs, leaving out zeros. All three are zero if it has no other value.
 *
 * @param mean cut to a whole unit
 */
public record Magnitudes(long least, long mean, long most) {}
