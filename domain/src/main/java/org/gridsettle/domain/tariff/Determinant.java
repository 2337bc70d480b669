package org.gridsettle.domain.tariff;

/**
 * A daily total, by party and location, from which monthly charges are worked out.
 *
 * @param name stored with each day's summary, so it never changes, and later editions keep its meaning
 * @param title what an explanation calls it
 */
public record Determinant(String name, String title) implements Input {
    @Override
    public String toString() {
        return name;
    }
}
