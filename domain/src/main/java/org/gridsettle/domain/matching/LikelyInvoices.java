package org.gridsettle.domain.matching;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.refusal.Disallowed;

/**
 * Ranks the open debts that a receipt in suspense may be for. Unlike {@link MatchingRules} it is never certain, so it posts
 * nothing: it gives its clues to a person, who decides.
 */
public final class LikelyInvoices {
    /** Our assumption of the most that banks take off a wire on its way. */
    private static final Money BANK_CHARGES = new Money(50_00);

    private static final int SHORTEST_NAME = 3;

    /** A reason to think that a receipt is for a debt. The weights are ours. */
    public enum Clue {
        QUOTED(8, "The wire quotes this invoice."),
        SENDER(6, "The wire bears this party's name or bank account."),
        SAME_AMOUNT(4, "The amount is the same."),
        SUM_OF_DATE(4, "With the party's other invoices of this Payment Date, the amount is the same."),
        NAME_IN_PART(3, "The wire has a word of this party's name."),
        NEARLY_SAME_AMOUNT(2, "The wire is short by no more than banks may charge.");

        private final int weight;
        private final String sentence;

        Clue(int weight, String sentence) {
            this.weight = weight;
            this.sentence = sentence;
        }

        public String sentence() {
            return sentence;
        }
    }

    /** {@code owed} is what would close the debt on the wire's value date, with interest if its rate is known. */
    public record Candidate(Account debt, String partyName, Money owed, List<Clue> clues) {
        private int weight() {
            return clues.stream().mapToInt(clue -> clue.weight).sum();
        }
    }

    private final Payers payers;
    private final Transaction wire;
    private final Money unmatched;
    private final Map<Account, Money> owed = new TreeMap<>();
    private final Map<List<Object>, Money> owedByPartyAndDate = new HashMap<>();
    private final Optional<PartyId> sender;
    private final List<String> quoted;

    private LikelyInvoices(Debts debts, Payers payers, BankEntry entry) {
        Books books = debts.books();
        this.payers = payers;
        this.wire = entry.transaction();
        this.unmatched = books.balance(entry.suspense());
        this.sender = payers.senderOf(wire);
        this.quoted = Stream.concat(
                        References.invoicesIn(wire.remittance()).stream(),
                        References.reversalsIn(wire.remittance()).stream())
                .toList();
        LocalDate valueDate = new Uses(debts, entry, unmatched).valueDate();
        for (Account debt : books.open(AccountKind.RECEIVABLE)) {
            Money amount =
                    Disallowed.orEmpty(() -> debts.owedOn(debt, valueDate)).orElse(books.balance(debt));
            owed.put(debt, amount);
            owedByPartyAndDate.merge(List.of(debt.owner(), debt.due()), amount, Money::plus);
        }
    }

    /** Every open debt, the likeliest first. Among equals, the Payment Date nearest to the wire comes first. */
    public static List<Candidate> of(Debts debts, Payers payers, BankEntry receipt) {
        LikelyInvoices likely = new LikelyInvoices(debts, payers, receipt);
        return likely.owed.entrySet().stream()
                .map(debt -> likely.candidate(debt.getKey(), debt.getValue()))
                .sorted(Comparator.comparingInt(Candidate::weight)
                        .reversed()
                        .thenComparingLong(each ->
                                Math.abs(ChronoUnit.DAYS.between(each.debt().due(), likely.wire.valueDate()))))
                .toList();
    }

    private Candidate candidate(Account debt, Money amount) {
        String name = payers.names().getOrDefault(debt.owner(), debt.owner().value());
        List<Clue> clues = new ArrayList<>();
        if (quoted.contains(debt.reference())) {
            clues.add(Clue.QUOTED);
        }
        if (sender.equals(Optional.of(debt.owner()))) {
            clues.add(Clue.SENDER);
        } else if (mentions(debt.owner().value()) || mentions(name.split(" ", -1)[0])) {
            clues.add(Clue.NAME_IN_PART);
        }
        Money lacking = amount.minus(unmatched);
        if (lacking.isZero()) {
            clues.add(Clue.SAME_AMOUNT);
        } else if (unmatched.equals(owedByPartyAndDate.get(List.of(debt.owner(), debt.due())))) {
            clues.add(Clue.SUM_OF_DATE);
        } else if (lacking.isPositive() && lacking.cents() <= BANK_CHARGES.cents()) {
            clues.add(Clue.NEARLY_SAME_AMOUNT);
        }
        return new Candidate(debt, name, amount, List.copyOf(clues));
    }

    private boolean mentions(String word) {
        return Payers.words(word).strip().length() >= SHORTEST_NAME
                && Payers.words(wire.counterparty() + " " + wire.remittance()).contains(Payers.words(word));
    }
}
