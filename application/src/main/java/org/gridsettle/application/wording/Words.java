package org.gridsettle.application.wording;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** Turns a keyword into the words that a reader sees. Pages and PDFs both ask here, so they cannot differ. */
public final class Words {

    private static final Pattern ACRONYM =
            Pattern.compile("\\b(gmc|ferc|iso|pto|trr|trba|hv|lv|tac|mw|hvac|lmp|crr|id)(?=s?\\b)");

    /** The columns of a report, and its particulars, that hold our own keywords, and never users' text. */
    private static final Set<String> OF_KEYWORDS = Set.of(
            "service",
            "item",
            "term",
            "step",
            "voltage",
            "side",
            "cause",
            "status",
            "method",
            "recorded_cause",
            "real_time",
            "original",
            "subjectToRefund",
            "noFinancialStake",
            "needs_filing",
            "month");

    private static final Set<String> OF_CODES = Set.of("rate", "charge");

    private static final Set<String> OF_DATES = Set.of("month", "from", "through", "effective");

    /** The columns that hold our own words, with keywords among them. */
    private static final Set<String> OF_SENTENCES = Set.of("finding");

    private static final Pattern JOINED = Pattern.compile("[a-z]+(_[a-z]+)+");

    private Words() {}

    /** Its own title, if it has one. */
    public static String of(Enum<?> constant) {
        if (constant instanceof ChargeType charge) {
            return charge.title();
        }
        if (constant instanceof Family family) {
            return family.title();
        }
        if (constant instanceof AccountKind account) {
            return account.title();
        }
        if (constant instanceof EntryKind entry) {
            return entry.title();
        }
        if (constant instanceof OrderKind order) {
            return order.title();
        }
        if (constant instanceof Procedure procedure) {
            return procedure.title();
        }
        return of(Keyword.of(constant));
    }

    /** A keyword, a column's name or a term's: "partly_accepted" and "bankEntry" become "Partly accepted" and "Bank entry". */
    public static String of(String keyword) {
        String key = keyword.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
        String phrase = Phrases.BY_KEYWORD.get(key);
        if (phrase != null) {
            return phrase;
        }
        String words = ACRONYM.matcher(key.replace('_', ' '))
                .replaceAll(word -> word.group().toUpperCase(Locale.ROOT))
                .replace("mwh", "MWh")
                .replace("gwh", "GWh")
                .replace("rerun", "re-run")
                .replace("true up", "true-up")
                .replaceAll("\\b(day|hour) ahead", "$1-ahead")
                .replaceAll("\\b(five|fifteen) minute\\b", "$1-minute");
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** For the middle of a sentence: with a small first letter, unless it is a name or an abbreviation. */
    public static String inSentence(Enum<?> constant) {
        return uncapitalised(of(constant));
    }

    public static String inSentence(String keyword) {
        return uncapitalised(of(keyword));
    }

    private static String uncapitalised(String words) {
        return !words.equals("Board") && words.matches("[A-Z][a-z-]*(?! [A-Z][a-z])( .*)?")
                ? words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1)
                : words;
    }

    /** A rate or a charge by its code, such as {@code HVAC}. A code that is not known stays as it is. */
    public static String ofRate(String code) {
        String name = code.toUpperCase(Locale.ROOT);
        return Optional.ofNullable(Phrases.BY_RATE.get(name))
                .or(() -> Tariffs.findCharge(name).map(ChargeType::title))
                .orElse(code);
    }

    /** The text of a report's cell or particular. Users' own text is left as they wrote it. */
    public static String ofCell(String column, String text) {
        if (OF_SENTENCES.contains(column)) {
            return JOINED.matcher(text).replaceAll(found -> Matcher.quoteReplacement(inSentence(found.group())));
        }

        if (OF_KEYWORDS.contains(column) && text.matches("[a-z][A-Za-z_]*")) {
            return of(text);
        }
        if (OF_DATES.contains(column)) {
            return Prose.withDatesInWords(text);
        }
        return OF_CODES.contains(column) && text.matches("[A-Z][A-Z_]*") ? ofRate(text) : text;
    }
}
