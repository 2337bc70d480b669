package org.gridsettle.files.remark;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.remark.PhraseScanner.Phrase;
import org.gridsettle.files.remark.UnitMention.Wording;
import org.jspecify.annotations.Nullable;

/** Finds the units of energy, power and price in a remark. A number with a unit, such as a plant's size, gives none. */
final class UnitPhrases {
    private static final String ENERGY =
            "(?:[kmg]w[ -]?h(?:ours?|rs?|s)?|wh|(?:(?:kilo|mega|giga)[ -]?)?watt[ -]?h(?:ou)?rs?)";
    private static final String POWER = "(?:[kmg]w|(?:kilo|mega|giga)[ -]?watts?|watts)";
    private static final String UNIT = "(" + ENERGY + "|" + POWER + ")(?!\\p{L})";
    private static final String NUMBER = "(?<![\\p{L}\\d.,])(\\d[\\d,.]{0,15})";
    private static final String CURRENCY = "(us ?\\$|\\$|usd|(?:us )?dollars?|cents?|¢|c|mills)";
    private static final String PER = " ?(?:/|per |an? ) ?";

    private static final Pattern WORTH_A_LOOK = Pattern.compile("w|therm|btu|[gm]j|va|cf|uom|%|percent");
    private static final Pattern DATE = Pattern.compile(
            "\\b(?:\\d{1,4}[-/]\\d{1,2}[-/]\\d{1,4}|(?:19|20)\\d\\d[-/]\\d\\d|\\d{1,2}[-/](?:19|20)\\d\\d)\\b(?![.,]\\d)"
                    + "|\\b(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?(?: \\d{1,2},?)?|q[1-4]|fy)[ -]?(?:19|20)\\d\\d\\b"
                    + "|\\b(?:19|20)\\d\\d[01]\\d(?:[0-3]\\d)?\\b");
    private static final Pattern DENIED =
            Pattern.compile("\\b(?:not|from|instead of|rather than|formerly|previously|originally)(?: in)? (?:"
                    + CURRENCY + PER + ")?" + UNIT);
    private static final Pattern ONE_PRICE =
            Pattern.compile("(?:\\$ ?" + NUMBER + "|" + NUMBER + " ?" + CURRENCY + ")" + PER + UNIT);
    private static final Pattern PRICE = Pattern.compile(
            "(?<!\\p{L})" + CURRENCY + "(?:" + PER + "| )" + UNIT + "([ -](?:day|mo|month|yr|year)\\b)?");
    private static final Pattern PER_UNIT = Pattern.compile("(btu ?|lbs? ?|kg ?|tons? ?)?(?:/ ?|\\bper )" + UNIT);
    private static final Pattern SCALED = Pattern.compile(
            "(?:(?:\\b(?:in|units of|multiples of|units?:?)|(?<!\\d )\\bx|×) ?(?:10[0, ]{0,8}|0?\\.0{0,5}1)(?:'?s of)?"
                    + "|\\b(?:tenths|hundredths|thousandths|tens|hundreds|thousands?|millions?)(?: of)?(?: an?)?|(?<![\\d,.])'?000s?) ?"
                    + UNIT);
    private static final Pattern SIZE = Pattern.compile(NUMBER + " ?-? ?" + UNIT);
    private static final Pattern BARE = Pattern.compile("(?<!\\p{L})" + UNIT);
    private static final Pattern OTHER = Pattern.compile(
            "(?<!\\p{L})(?:twh|therms?|[km]{0,2}btu|[gm]j|[km]va(?:r|h|rh)?|[cm]cf|w|%|percent)(?![\\p{L}/])");

    private static final Pattern STATING = Pattern.compile(
            "(?:\\b(?:in|as|to|are|is|units?(?: of measure(?:ment)?| of)?|uom|values?|readings?)\\W{1,4}|= ?)(?:(?:average|avg|mean|net) )?$");
    private static final Pattern OF_DATA = Pattern.compile(
            "\\W{0,2}(?:data|values|readings?|usage|consumption|delivered|received|by|per|for each|throughout)\\b");
    private static final Pattern OF_A_THING = Pattern.compile(
            "\\W{1,2}(?:inc|llc|corp|co|ltd|energy|power|farms?|holdings|solar|wind|plant|digester|turbines?|array|class|scale|meters?|rates?|prices?|charges?|tariff)\\b");
    private static final Pattern OF_A_NAME = Pattern.compile("[ -](?!demand|load|output|interval|average)\\p{L}");
    private static final Pattern RATING =
            Pattern.compile("\\b(?:capacity|nameplate|rated|rating|size|limit|pmax|pmin)\\b[^;,.]{0,15}$|\\bby:? $");
    private static final Pattern PEAK = Pattern.compile("\\b(?:peak|max|maximum)\\b[^;,.]{0,15}$");
    private static final Pattern TOTAL = Pattern.compile("\\b(?:totals?|sum)\\b[^;]{0,20}$");
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?:\\b(?:meter|no|account|channel|feeder|unit)\\W{0,2}|# ?)$");
    private static final Pattern FIGURE = Pattern.compile("[)\\]]?[:=]? ?\\d");
    private static final Pattern OF_PRICES = Pattern.compile("\\b(?:prices?|lmps?)\\b");

    private final Remark remark;
    private final boolean ofPrices;
    private final Set<UnitMention> found = new LinkedHashSet<>();

    private UnitPhrases(Remark remark) {
        this.remark = remark;
        ofPrices = OF_PRICES.matcher(remark.words()).find();
    }

    /** With the scales and currencies of money. */
    static List<UnitMention> in(Remark remark) {
        UnitPhrases phrases = new UnitPhrases(remark);
        String words = remark.words();
        PhraseScanner scanner = new PhraseScanner(words);
        if (WORTH_A_LOOK.matcher(words).find()) {
            phrases.scan(scanner);
        }
        phrases.found.addAll(MoneyPhrases.in(scanner, remark));
        return List.copyOf(phrases.found);
    }

    private void scan(PhraseScanner scanner) {
        scanner.drop(DATE);
        scanner.drop(DENIED);
        scanner.drop(ONE_PRICE);
        scanner.take(PRICE, this::price);
        scanner.take(PER_UNIT, this::priceInNoCurrency);
        scanner.take(SCALED, this::scaled);
        scanner.take(SIZE, this::size);
        scanner.take(BARE, this::bare);
        scanner.take(OTHER, this::other);
    }

    private void price(Phrase phrase) {
        String currency = phrase.group(1).matches("us.*|\\$|dollars?") ? "usd" : phrase.group(1);
        String per = brief(phrase.group(2));
        Unit unit = phrase.group(3).isEmpty()
                ? Unit.of(Quantity.PRICE, currency + "per" + (per.endsWith("h") ? per : per + "h"))
                : null;
        add(Quantity.PRICE, unit, Wording.STATED);
    }

    /** "Per kWh" may be dollars or cents. */
    private void priceInNoCurrency(Phrase phrase) {
        if (phrase.group(1).isEmpty()) {
            boolean own = brief(phrase.group(2)).startsWith("m");
            add(Quantity.PRICE, own ? Unit.OWN : null, own ? Wording.HINTED : Wording.STATED);
        }
    }

    private void scaled(Phrase phrase) {
        if (!phrase.before().matches("(?s).*\\d ")) {
            add(Quantity.ENERGY, null, Wording.STATED);
        }
    }

    /** The number may be a year, a meter's or a total, and so no size at all. */
    private void size(Phrase phrase) {
        boolean mayBeYear = phrase.group(1).matches("(19|20)\\d\\d")
                && brief(phrase.group(2)).endsWith("h");
        if (mayBeYear || phrase.follows(IDENTIFIER) || (phrase.follows(TOTAL) && !phrase.follows(RATING))) {
            energy(brief(phrase.group(2)), Wording.HINTED);
        }
    }

    private void bare(Phrase phrase) {
        String unit = brief(phrase.group(1));
        boolean power = !unit.endsWith("h");
        if (phrase.follows(RATING)) {
            return;
        }
        if ((power && phrase.follows(PEAK)) || (phrase.follows(TOTAL) && phrase.precedes(FIGURE))) {
            energy(unit, Wording.HINTED);
        } else if (isStated(phrase) || phrase.precedes(OF_DATA)) {
            energy(unit, Wording.STATED);
        } else if (!(power && phrase.group(1).contains("watt") && phrase.precedes(OF_A_NAME))) {
            energy(unit, phrase.precedes(OF_A_THING) ? Wording.HINTED : Wording.NAMED);
        }
    }

    private void other(Phrase phrase) {
        if (isStated(phrase)) {
            add(phrase.group(0).matches("%|percent") ? Quantity.FRACTION : Quantity.ENERGY, null, Wording.STATED);
        }
    }

    private static boolean isStated(Phrase phrase) {
        return phrase.standsAlone() || phrase.isInBrackets() || phrase.follows(STATING);
    }

    private void energy(String unit, Wording wording) {
        add(Quantity.ENERGY, Unit.of(Quantity.ENERGY, unit), wording);
        if (!unit.endsWith("h")) {
            add(Quantity.POWER, Unit.of(Quantity.POWER, unit), wording);
        }
        // As in "Prices (kWh)".
        if (!unit.startsWith("m")
                && ofPrices
                && found.stream().noneMatch(mention -> mention.quantity() == Quantity.PRICE)) {
            add(Quantity.PRICE, null, Wording.HINTED);
        }
    }

    private void add(Quantity quantity, @Nullable Unit unit, Wording wording) {
        found.add(new UnitMention(quantity, unit, wording, remark));
    }

    /** "Kilowatt-hours" becomes "kwh". */
    private static String brief(String unit) {
        return (unit.startsWith("w") ? "" : unit.substring(0, 1)) + (unit.contains("h") ? "wh" : "w");
    }
}
