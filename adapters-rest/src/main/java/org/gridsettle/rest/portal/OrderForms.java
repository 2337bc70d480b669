package org.gridsettle.rest.portal;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.MatchedAs;
import org.gridsettle.application.payment.OrderChoices;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Holdings;
import org.gridsettle.domain.payment.Security;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.TableView;
import org.gridsettle.rest.page.Visit;

/** The form in which a clerk proposes each kind of order. Whatever the product already knows is chosen, and not typed. */
@Singleton
class OrderForms {
    private static final String FORM = "propose";
    private static final int MONTHS_OF_INTEREST = 24;

    private final Visit visit;
    private final OrderChoices choices;

    OrderForms(Visit visit, OrderChoices choices) {
        this.visit = visit;
        this.choices = choices;
    }

    Screen addTo(Screen screen, OrderKind kind) {
        if (kind == OrderKind.MATCH) {
            return screen.add(Note.of(Cell.Tone.QUIET, "A match starts from the bank entry that waits in suspense.")
                    .then("Go to the receipts", Link.to("/receipts")));
        }
        Entry form = start(kind, "Propose: " + kind.title());
        if (kind == OrderKind.PRIME_RATES) {
            return screen.add(form.field("file", "file", "Monthly prime rates, as CSV", null)
                    .button("Propose", ""));
        }
        if (kind == OrderKind.WRITE_OFF) {
            screen.add(overdue());
        } else if (kind == OrderKind.REVERSAL) {
            screen.add(Entry.chooser("/orders")
                    .hidden("kind", Keyword.of(kind))
                    .field(
                            "date",
                            "through",
                            "Entries of the " + OrderChoices.DAYS_OF_ENTRIES + " days through",
                            through()));
        }
        addTerms(new TermFields(visit, form), kind);
        form.field("text", "reason", "Reason", null);
        boolean needsReason = kind == OrderKind.REVERSAL || kind.decider() == Caller.Role.BOARD;
        return screen.add((needsReason ? form : form.optional("For whoever releases it")).button("Propose", ""));
    }

    /** For a bank entry that is anything but a payment of invoices. */
    Entry ofMatch(BankEntry entry, MatchedAs use) {
        Entry form = start(OrderKind.MATCH, "Match it as: " + use.title())
                .hidden(Posted.TERM + "bankEntry", entry.id())
                .hidden(Posted.TERM + "as", Keyword.of(use));
        TermFields fields = new TermFields(visit, form);
        TermFields filled =
                switch (use) {
                    case PAYMENT, PREPAYMENT, PAID -> party(fields);
                    case PREPAYMENT_INTEREST -> fields.oneOf("month", recentMonths());
                    case CASH_SECURITY -> party(fields).date("expires").optional("If it expires");
                    case SECURITY_DRAW -> fields.oneOf("reference", choices.security(visit.caller(), true));
                    case PAYOUT -> fields.oneOf("reference", choices.payouts(visit.caller()));
                    case ISO -> fields.oneOf("account", OrderChoices.ownAccountsFor(entry));
                    case REVERSAL -> fields.oneOf("original", choices.opposites(visit.caller(), entry));
                    case DUPLICATE, OWN_TRANSFER -> fields;
                };
        filled.amount().optional("Empty for all that is unmatched");
        return form.field("text", "reason", "Reason", null)
                .optional("For whoever releases it")
                .button("Propose the match", "");
    }

    private Entry start(OrderKind kind, String title) {
        return visit.form(FORM, title, Link.to("/orders")).hidden("kind", Keyword.of(kind));
    }

    private void addTerms(TermFields fields, OrderKind kind) {
        Caller caller = visit.caller();
        switch (kind) {
            case PAYMENT_RUN, MATCH, PRIME_RATES -> {}
            case PAYOUT -> fields.oneOrNone("party", choices.parties(caller), "All that await one");
            case WIRE ->
                fields.amount()
                        .hint("A debit has a minus sign")
                        .date("valueDate")
                        .text("bankReference")
                        .hint("As the bank's advice has it")
                        .oneOrNone("party", choices.parties(caller), "Not known")
                        .text("text")
                        .optional("")
                        .oneOrNone("accountNumber", choices.bankAccounts(caller), "The Clearing Account");
            case REVERSAL -> fields.oneOf("entry", choices.reversible(caller, through()));
            case BANK_DETAILS ->
                address(party(fields).text("name").text("routingNumber").text("accountNumber"));
            case PREPAYMENT_ACCOUNT -> party(fields).text("accountNumber").hint("At the ISO's bank");
            case APPLY_PREPAYMENT, WRITE_OFF -> party(fields);
            case SECURITY ->
                party(fields)
                        .oneOf("form", TermFields.labelled(List.of(Security.Pledge.values()), Words::of))
                        .text("issuer")
                        .amount()
                        .date("expires");
            case SECURITY_RELEASE -> fields.oneOf("reference", choices.security(caller, false));
            case REFUND -> party(fields).oneOf("account", Holdings.KINDS).amount();
            case TRANSFER ->
                fields.oneOf("from", OrderChoices.ownFunds())
                        .oneOf("to", List.of(AccountKind.OPERATING, AccountKind.RESERVE))
                        .amount();
            case FILL_RESERVES -> fields.amount();
            case SURPLUS_DISTRIBUTION ->
                fields.date("from")
                        .hint("The first Payment Date whose GMC counts")
                        .date("to")
                        .hint("The last");
            case LEVEL ->
                fields.oneOf("account", List.of(AccountKind.SURPLUS, AccountKind.OPERATING_RESERVES))
                        .amount();
        }
    }

    private TermFields party(TermFields fields) {
        return fields.oneOf("party", choices.parties(visit.caller()));
    }

    private static void address(TermFields fields) {
        Stream.of("street", "buildingNumber", "postCode", "state")
                .forEach(term -> fields.text(term).optional(""));
        fields.text("town")
                .optional("An address needs the town and the country")
                .oneOrNone(
                        "country",
                        Arrays.stream(Locale.getISOCountries())
                                .map(code -> Map.entry(code, new Locale("", code).getDisplayCountry(Locale.US)))
                                .sorted(Map.Entry.comparingByValue())
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        Map.Entry::getValue,
                                        (first, same) -> first,
                                        LinkedHashMap::new)),
                        "No address");
    }

    private Listing<Map.Entry<Account, Money>> overdue() {
        return Listing.of(
                        "overdue",
                        "Overdue invoices: tick some, or none for all of the party's",
                        choices.overdue(visit.caller()).entrySet())
                .column("Invoice", debt -> InvoiceTables.debt(debt.getKey()))
                .column("Party", debt -> debt.getKey().party())
                .column("Payment Date", debt -> debt.getKey().date())
                .column("Outstanding ($)", debt -> visit.owed(debt.getValue()))
                .choosing(debt -> new TableView.Choice(
                        FORM,
                        debt.getKey().reference(),
                        "Invoice " + debt.getKey().reference(),
                        false))
                .orElse("Nothing is overdue.");
    }

    private LocalDate through() {
        return Objects.requireNonNullElse(Parse.date("through", visit.get("through")), visit.today());
    }

    private Map<String, String> recentMonths() {
        return Stream.iterate(YearMonth.from(visit.today()), month -> month.minusMonths(1))
                .limit(MONTHS_OF_INTEREST)
                .collect(Collectors.toMap(
                        YearMonth::toString,
                        month -> Cell.of(month).text(),
                        (first, same) -> first,
                        LinkedHashMap::new));
    }
}
