package org.gridsettle.application.search;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.dispute.DisputeStore;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceQuery;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** Searches the records that the caller may see. Another party's are treated as if they did not exist. */
public record Search(
        InvoiceStore invoices,
        InvoiceBalances balances,
        StatementStore statements,
        DisputeStore disputes,
        Bookkeeper bookkeeper,
        Inputs inputs) {
    public static final int LONGEST_TEXT = 100;
    public static final int MOST_OF_A_KIND = 20;

    /** One more than is shown tells that there are more. */
    private static final int ASKED = MOST_OF_A_KIND + 1;

    /** A member of the Board sees no party's records, and so finds only charges and the calendar. */
    public SearchResults find(Caller caller, String typed) {
        caller.require(Caller.Role.values());
        if (typed.length() > LONGEST_TEXT) {
            throw Declined.tooLarge(
                    "A search takes at most " + LONGEST_TEXT + " characters, and this has " + typed.length() + ".");
        }
        SearchText text = new SearchText(typed.strip().replaceAll("\\s+", " "));
        Parties scope = caller.isStaff() || caller.roles().contains(Caller.Role.PARTICIPANT)
                ? caller.scope(null)
                : new Parties(false, Set.of());
        List<ChargeType> charges = Tariffs.charges().stream()
                .filter(charge -> text.number("") == null
                        ? text.names(charge.title(), charge.name())
                        : charge.code().equals(text.text()))
                .toList();
        List<Invoice> foundInvoices = invoicesOf(scope, text, charges);
        List<Statement> foundStatements = statementsOf(scope, text);
        List<Dispute> foundDisputes = disputesOf(scope, text);
        List<SearchResults.NamedParty> parties = partiesOf(scope, text);
        List<SearchResults.OwnedResource> resources = resourcesOf(scope, text);
        LocalDate day = text.day();
        return new SearchResults(
                balances.of(first(foundInvoices)),
                first(foundStatements),
                first(foundDisputes),
                first(parties),
                first(resources),
                first(charges),
                day == null ? text.month() : YearMonth.from(day),
                Stream.of(foundInvoices, foundStatements, foundDisputes, parties, resources, charges)
                        .anyMatch(found -> found.size() > MOST_OF_A_KIND));
    }

    private List<Invoice> invoicesOf(Parties scope, SearchText text, List<ChargeType> charges) {
        Set<Long> numbers = new HashSet<>();
        Optional.ofNullable(text.number("invoice|inv")).ifPresent(numbers::add);
        Money amount = text.amount();
        if (amount != null) {
            Books books = bookkeeper.open().books();
            Stream.of(AccountKind.RECEIVABLE, AccountKind.PAYABLE, AccountKind.CLAIM)
                    .flatMap(
                            kind -> books.open(kind, left -> books.balance(left).equals(amount)).stream())
                    .map(Account::reference)
                    .filter(reference -> reference.matches("[0-9]+"))
                    .forEach(reference -> numbers.add(Long.valueOf(reference)));
        }
        return invoices.search(
                scope,
                new InvoiceQuery(
                        numbers,
                        amount,
                        text.day(),
                        text.month(),
                        charges.stream().map(ChargeType::name).collect(Collectors.toSet())),
                ASKED);
    }

    private List<Statement> statementsOf(Parties scope, SearchText text) {
        Money amount = text.amount();
        if (amount != null) {
            return statements.withNet(scope, amount, ASKED);
        }
        return text.day() == null
                ? List.of()
                : statements
                        .list(scope, null, text.day(), null, new Paging(0, ASKED))
                        .items();
    }

    private List<Dispute> disputesOf(Parties scope, SearchText text) {
        Long number = text.number("dispute");
        Money amount = text.amount();
        LocalDate day = text.day();
        YearMonth month = day == null ? text.month() : YearMonth.from(day);
        if (number == null && amount == null && month == null) {
            return List.of();
        }
        return Page.all(paging -> disputes.list(scope, month, null, paging))
                .filter(dispute -> month != null
                        ? day == null || dispute.claim().tradeDate().equals(day)
                        : (number != null && dispute.id() == number)
                                || dispute.claim().amount().abs().equals(amount))
                .sorted(Comparator.comparing(Dispute::id).reversed())
                .limit(ASKED)
                .toList();
    }

    private List<SearchResults.NamedParty> partiesOf(Parties scope, SearchText text) {
        Market market = inputs.outline();
        LocalDate today = inputs.today(market.settings());
        return market.parties().stream()
                .filter(scope::include)
                .map(party -> new SearchResults.NamedParty(
                        party, market.nameOf(party, today).orElseThrow()))
                .filter(party -> text.names(party.id().value(), party.name()))
                .limit(ASKED)
                .toList();
    }

    /** A resource that has changed hands is found once for each of its owners that the caller may see. */
    private List<SearchResults.OwnedResource> resourcesOf(Parties scope, SearchText text) {
        Map<List<String>, StandingRow> newest = new LinkedHashMap<>();
        inputs.newest().entries().stream()
                .filter(entry -> entry.table() == Table.RESOURCES)
                .flatMap(entry -> entry.rows().stream())
                .filter(row ->
                        scope.include(new PartyId(row.get(Column.PARTY))) && text.names(row.get(Column.RESOURCE)))
                .sorted(Comparator.<StandingRow, String>comparing(row -> row.get(Column.RESOURCE), CodePoints.ORDER)
                        .thenComparing(StandingRow::from))
                .forEach(row -> newest.put(List.of(row.get(Column.RESOURCE), row.get(Column.PARTY)), row));
        Map<PartyId, Optional<LocalDate>> lastStated = new HashMap<>();
        return newest.values().stream()
                .limit(ASKED)
                .map(row -> {
                    PartyId party = new PartyId(row.get(Column.PARTY));
                    return new SearchResults.OwnedResource(
                            row.get(Column.RESOURCE),
                            Keyword.parse(ResourceType.class, row.get(Column.TYPE)),
                            party,
                            lastStated
                                    .computeIfAbsent(party, this::lastStatedDay)
                                    .map(day -> day.isAfter(row.to()) ? row.to() : day)
                                    .filter(day -> !day.isBefore(row.from()))
                                    .orElse(null));
                })
                .toList();
    }

    private Optional<LocalDate> lastStatedDay(PartyId party) {
        Parties own = Parties.oneOrAll(party);
        return statements.months(own).stream().max(Comparator.naturalOrder()).stream()
                .flatMap(month -> Page.all(paging -> statements.list(own, month, null, null, paging)))
                .map(Statement::tradeDate)
                .max(Comparator.naturalOrder());
    }

    private static <T> List<T> first(List<T> found) {
        return found.stream().limit(MOST_OF_A_KIND).toList();
    }
}
