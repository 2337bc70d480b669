package org.gridsettle.application.explanation;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.LinePhrase;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** A line in one plain sentence, to stand before its working. */
public final class LineSentence {
    private static final int QUANTITY_DECIMALS = 3;

    private LineSentence() {}

    /** It speaks to the party itself, or else of it. */
    public static String of(Line line, EditionId edition, boolean toParty) {
        String ending = (toParty ? "you are " : "it is ")
                + (line.amount().signum() < 0 ? "credited " : "charged ")
                + Prose.dollars(line.amount());
        String opening = Tariffs.named(edition.tariff())
                .flatMap(tariff -> tariff.phraseOf(line.chargeType()))
                .flatMap(phrase -> withFigures(phrase, line))
                .orElse("This is {their} amount of " + line.chargeType().title());
        String party = line.party().value();

        return (toParty
                        ? opening.replace("{Who}", "You")
                                .replace("{they}", "you")
                                .replace("{them}", "you")
                                .replace("{their}", "your")
                        : naming(party, opening))
                + ", so " + ending + ".";
    }

    /** Names the party at its first mention. */
    private static String naming(String party, String words) {
        int start = words.indexOf('{');
        if (start < 0) {
            return words;
        }
        int end = words.indexOf('}', start) + 1;
        return words.substring(0, start)
                + party
                + (words.startsWith("{their}", start) ? "'s" : "")
                + words.substring(end)
                        .replace("{they}", "it")
                        .replace("{them}", "it")
                        .replace("{their}", "its");
    }

    /** Absent if the phrase needs a figure that the line lacks, as when an hour's energy nets to nothing. */
    private static Optional<String> withFigures(LinePhrase phrase, Line line) {
        BigDecimal quantity = line.quantity();
        BigDecimal price = line.price();
        String words = quantity != null && quantity.signum() < 0 ? phrase.provided() : phrase.taken();
        if (quantity != null && quantity.signum() != 0) {
            BigDecimal rounded = quantity.abs().setScale(QUANTITY_DECIMALS, Decimals.ROUNDING);
            words = words.replace("{quantity}", grouped(rounded.signum() == 0 ? quantity.abs() : rounded, 1));
        }
        if (price != null) {
            words = words.replace("{price}", priceInDollars(price));
        }
        return Optional.of(words).filter(filled -> !filled.contains("{quantity}") && !filled.contains("{price}"));
    }

    private static String priceInDollars(BigDecimal price) {
        return (price.signum() < 0 ? "−$" : "$") + grouped(price.abs(), Decimals.MONEY);
    }

    private static String grouped(BigDecimal number, int fewestDecimals) {
        return String.format(
                Locale.US,
                "%,." + Math.max(fewestDecimals, number.stripTrailingZeros().scale()) + "f",
                number);
    }
}
