package org.gridsettle.rest.description;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.gridsettle.application.payment.MatchedAs;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.payment.Security;
import org.gridsettle.domain.ratemaking.access.Refund;
import org.gridsettle.domain.trading.MustOffer;

/** What the value of each term is. All are strings, and a term means the same wherever it stands, but for a few. */
final class TermValues {
    private static final Map<String, Class<? extends Enum<?>>> KEYWORDS = Map.of(
            "as",
            MatchedAs.class,
            "form",
            Security.Pledge.class,
            "service",
            GmcService.class,
            "method",
            Refund.Method.class,
            "cause",
            MustOffer.Cause.class);

    /** By the keyword of the order, and the term. */
    private static final Map<String, String> CHOICES = Map.of(
            "match account", "operating ferc reserve operating_reserves surplus",
            "refund account", "overpayment prepayment cash_security",
            "transfer from", "operating reserve operating_reserves revenue_offset",
            "transfer to", "operating reserve",
            "level account", "surplus operating_reserves");

    /** Each description, with the terms that it is true of. */
    private static final Map<String, String> DESCRIBED = Map.ofEntries(
            Map.entry(
                    "Dollars, such as 1234.50",
                    "amount interest existingHvTrr newHvTrr lvTrr standbyRevenue costShiftCap gmcIncrease highForecast lowForecast highOpening lowOpening"),
            Map.entry("MWh, such as 2500000.5", "grossLoadMwh estimateMwh"),
            Map.entry("A date, such as 2004-07-31", "valueDate expires effective from to"),
            Map.entry("A month, such as 2004-07", "month through"),
            Map.entry("A quarter, such as 2004-Q3", "quarter"),
            Map.entry("A year, such as 2005", "year"),
            Map.entry("A fraction, such as 0.25", "coverageRequirement"),
            Map.entry("yes or no", "original subjectToRefund noFinancialStake"),
            Map.entry("A party's identifier", "party"),
            Map.entry("The id of a bank entry", "bankEntry"),
            Map.entry("The number of a ledger entry", "entry"),
            Map.entry("Invoice numbers, with spaces or commas between them", "invoices"),
            Map.entry("The dollars for each of those invoices, in their order", "amounts"),
            Map.entry("An ABA routing number", "routingNumber"),
            Map.entry("Up to 34 letters, digits and hyphens", "accountNumber"),
            Map.entry("A country's two letters, such as US", "country"));

    /** Where a term means something else than it does elsewhere, the term whose description it has. */
    private static final Map<String, String> LIKE = Map.of("match original", "bankEntry", "refund from", "month");

    private TermValues() {}

    static Schema schemaOf(Enum<?> kind, String term, KeywordSchemas keywords) {
        Class<? extends Enum<?>> type = KEYWORDS.get(term);
        if (type != null) {
            return Schemas.reference(keywords.add(type));
        }
        String place = Keyword.of(kind) + " " + term;
        String choices = CHOICES.get(place);
        if (choices != null) {
            return Schemas.oneOf(spaced(choices));
        }
        Schema text = Schemas.string();
        DESCRIBED.forEach((description, terms) -> {
            if (spaced(terms).contains(LIKE.getOrDefault(place, term))) {
                text.setDescription(description);
            }
        });
        return text;
    }

    private static List<String> spaced(String words) {
        return List.of(words.split(" ", -1));
    }
}
