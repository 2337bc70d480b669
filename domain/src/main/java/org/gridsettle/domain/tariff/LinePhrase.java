package org.gridsettle.domain.tariff;

/**
 * How a line of one charge is told in plain words, up to the amount. Nothing is computed from it. {@code {Who}} stands for
 * "You" or the party, {@code {they}} for "you" or "it", {@code {them}} for the same as an object, {@code {their}} for "your" or "its", and {@code {quantity}} and
 * {@code {price}} for the line's own, with no sign on the quantity.
 *
 * @param provided for a negative quantity, which is one that the party provided
 */
public record LinePhrase(String taken, String provided) {

    public static LinePhrase of(String words) {
        return new LinePhrase(words, words);
    }

    /** For an amount that is shared by a quantity, such as Demand. */
    public static LinePhrase shareOf(String amount, String weights) {
        return of("This is {their} share of " + amount + ", for {quantity} " + weights);
    }
}
