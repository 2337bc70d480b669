package org.gridsettle.rest.portal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** Adds an order's terms to a form, each under its label, and filled in from the address if that gives it. */
record TermFields(Visit visit, Entry form) {
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("party", "Party"),
            Map.entry("amount", "Amount ($)"),
            Map.entry("valueDate", "Value date"),
            Map.entry("bankReference", "The bank's reference"),
            Map.entry("text", "What the wire says"),
            Map.entry("accountNumber", "Account number"),
            Map.entry("routingNumber", "ABA routing number"),
            Map.entry("name", "Name on the account"),
            Map.entry("street", "Street"),
            Map.entry("buildingNumber", "Building number"),
            Map.entry("postCode", "ZIP or post code"),
            Map.entry("town", "Town"),
            Map.entry("state", "State"),
            Map.entry("country", "Country"),
            Map.entry("form", "Kind of security"),
            Map.entry("issuer", "Issuer"),
            Map.entry("expires", "Last day to draw"),
            Map.entry("month", "Month of the interest"),
            Map.entry("entry", "Entry to reverse"),
            Map.entry("original", "Bank entry that it reverses"),
            Map.entry("reference", "Which one"),
            Map.entry("account", "Account"),
            Map.entry("from", "From"),
            Map.entry("to", "To"));

    static String labelOf(String term) {
        return LABELS.getOrDefault(term, Cell.words(term));
    }

    /** What the form sent. An amount may have a dollar sign and commas, as people type it. */
    static Map<String, @Nullable String> read(Posted posted) {
        Map<String, @Nullable String> terms = posted.terms();
        Money amount = posted.money("amount");
        if (amount != null) {
            terms.put("amount", amount.toString());
        }
        if (!posted.all("chosen").isEmpty()) {
            terms.put("invoices", String.join(" ", posted.all("chosen")));
        }
        return terms;
    }

    TermFields text(String term) {
        return input("text", term);
    }

    TermFields date(String term) {
        return input("date", term);
    }

    TermFields amount() {
        form.field("text", "amount", labelOf("amount"), visit.get("amount"));
        return this;
    }

    /** It starts with nothing chosen, so that no party or account is picked by oversight. */
    TermFields oneOf(String term, Map<String, String> choices) {
        return oneOf(term, choices, choices.isEmpty() ? "There is none" : "Choose");
    }

    TermFields oneOf(String term, List<AccountKind> accounts) {
        return oneOf(term, labelled(accounts, AccountKind::title));
    }

    TermFields oneOrNone(String term, Map<String, String> choices, String meaningOfNone) {
        form.select(Posted.TERM + term, labelOf(term), choices, visit.get(term)).optional(meaningOfNone);
        return this;
    }

    TermFields optional(String hint) {
        form.optional(hint);
        return this;
    }

    TermFields hint(String words) {
        form.hint(words);
        return this;
    }

    static <E extends Enum<E>> Map<String, String> labelled(List<E> constants, Function<E, String> label) {
        return constants.stream()
                .collect(Collectors.toMap(Keyword::of, label, (first, same) -> first, LinkedHashMap::new));
    }

    private TermFields oneOf(String term, Map<String, String> choices, String prompt) {
        Map<String, String> options = new LinkedHashMap<>(Map.of("", prompt));
        options.putAll(choices);
        form.select(Posted.TERM + term, labelOf(term), options, visit.get(term));
        return this;
    }

    private TermFields input(String type, String term) {
        form.field(type, Posted.TERM + term, labelOf(term), visit.get(term));
        return this;
    }
}
