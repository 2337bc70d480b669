package org.gridsettle.files.remark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.remark.UnitMention.Wording;

/** Finds the scales and currencies in a remark, such as "in thousands of dollars", "$000" or "in euros". */
final class MoneyPhrases {
    private static final String DOLLARS = "(?:us ?\\$|\\$|\\busd|\\b(?:u\\.?s\\.? )?dollars?)";
    private static final String SCALE =
            "(tenths|hundredths|thousandths|hundreds?|thousands?|millions?|billions?|'?000'?s?|1[, ]?000'?s)";
    private static final String END = "(?![\\p{L}\\d]|[.,]\\d)";

    private static final Pattern WORTH_A_LOOK =
            Pattern.compile("[$€£¥]|000|usd|dollar|ent|hundred|thousand|ill|eur|cad|gbp|mxn|pound|peso");
    private static final Pattern ONE_SUM = Pattern.compile(
            "[$€£¥] ?(?!000|1[, ]?000'?s)(?<!in \\$)\\d[\\d,.]{0,20}(?: ?(?:thousand|[mb]illion|mm|[km])\\b)?"
                    + "|(?<![\\d,.])(?!000)\\d[\\d,.]{0,20} (?:(?:thousand|[mb]illion)(?: dollars)?|dollars|cents|euros)\\b|\\bnearest \\w{1,10}(?: dollars)?");
    private static final Pattern FOREIGN = Pattern.compile(
            "[€£¥]|\\b(?:eur|euros|gbp|mxn|pesos|canadian dollars)\\b|\\b(?:c|ca|cad|a|au)\\$|(?:\\bin |\\(|currency\\W{1,3}|^)(?:cad|euro)\\b");
    private static final Pattern SCALED_DOLLARS = Pattern.compile(
            "(?:" + DOLLARS + ",? ?(?:in )?\\(?(?:" + SCALE + "|(mm|[km]))" + "|(?<![\\p{L}\\d,.])(?:" + SCALE
                    + "(?: of)? ?|(mm|[km]) ?)(?:us ?\\$|\\$|usd|(?:u\\.?s\\.? )?dollars?)|in \\$(1[, ]?000))" + END);
    private static final Pattern SCALE_ALONE =
            Pattern.compile("(?:\\b(?:in|units?|scale)\\W{1,3}|[(\\[]|^|[,:-] (?=[a-z]{6,8}s$))" + SCALE + END
                    + "(?! (?:of|oaks|separators?)\\b)");
    private static final Pattern CENTS = Pattern.compile("(?:\\b(?:in|units?)\\W{1,3}|[(\\[]|^)(cents|mills)\\b");
    private static final Pattern PLAIN_DOLLARS = Pattern.compile("\\bin (?:whole )?" + DOLLARS + END);

    private MoneyPhrases() {}

    static List<UnitMention> in(PhraseScanner scanner, Remark remark) {
        List<UnitMention> found = new ArrayList<>();
        if (!WORTH_A_LOOK.matcher(remark.words()).find()) {
            return found;
        }
        BiConsumer<Quantity, Optional<Unit>> add =
                (quantity, unit) -> found.add(new UnitMention(quantity, unit.orElse(null), Wording.STATED, remark));
        scanner.drop(ONE_SUM);
        scanner.take(FOREIGN, phrase -> {
            add.accept(Quantity.MONEY, Optional.empty());
            add.accept(Quantity.PRICE, Optional.empty());
        });
        scanner.take(SCALED_DOLLARS, phrase -> {
            add.accept(Quantity.MONEY, scaleIn(phrase.group(0)));
            found.add(new UnitMention(Quantity.PRICE, null, Wording.HINTED, remark));
        });
        // With no word of dollars, it may be about any number.
        scanner.take(SCALE_ALONE, phrase -> {
            add.accept(Quantity.MONEY, scaleIn(phrase.group(1)));
            Stream.of(Quantity.ENERGY, Quantity.POWER, Quantity.PRICE)
                    .forEach(quantity -> add.accept(quantity, Optional.empty()));
        });
        scanner.take(CENTS, phrase -> {
            add.accept(
                    Quantity.MONEY,
                    Optional.of(new Unit("cents", -2, false))
                            .filter(unit -> phrase.group(1).equals("cents")));
            add.accept(Quantity.PRICE, Optional.empty());
        });
        scanner.take(PLAIN_DOLLARS, phrase -> add.accept(Quantity.MONEY, Optional.of(Unit.OWN)));
        return found;
    }

    /** A lone M is a thousand to some accountants, and a million to others. */
    private static Optional<Unit> scaleIn(String words) {
        if (words.contains("million") || words.contains("mm")) {
            return Optional.of(Unit.MILLIONS);
        }
        return words.matches("(?s).*thousand(?!th).*") || words.contains("000") || words.contains("k")
                ? Optional.of(Unit.THOUSANDS)
                : Optional.empty();
    }
}
