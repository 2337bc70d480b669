package org.gridsettle.files.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.ListedTransaction;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.Reconciliation;
import org.gridsettle.domain.matching.Uses;
import org.gridsettle.domain.number.Money;
import org.gridsettle.files.bank.SimulatedBank.Kind;
import org.gridsettle.files.bank.SimulatedBank.Wire;

/**
 * Clears suspense, and touches nothing else. It can ask the bank which of a day's reported wires are real, so it matches
 * an entry to a wire that nobody has been credited with, and marks any that are over as duplicates.
 */
final class SimulatedClerk {
    private final Treasury treasury;
    private final Map<Long, List<Wire>> wiresOfEntry = new HashMap<>();
    private final Map<LocalDate, List<BankEntry>> entriesByDay = new HashMap<>();
    private final Map<LocalDate, Map<Wire, Set<Long>>> reported = new HashMap<>();

    SimulatedClerk(Treasury treasury) {
        this.treasury = treasury;
    }

    void note(SimulatedBank.Mail mail, Reconciliation taken) {
        List<ListedTransaction> listed = taken.filed().get(0).listings();
        for (int i = 0; i < listed.size(); i++) {
            List<Wire> wires = mail.transactions().get(i);
            List<Long> entries = listed.get(i).entries();
            entries.forEach(entry -> wiresOfEntry.putIfAbsent(entry, wires));
            wires.stream()
                    .filter(wire -> wire.kind() != Kind.MISTAKE)
                    .forEach(wire -> reported.computeIfAbsent(wire.day(), unused -> new LinkedHashMap<>())
                            .computeIfAbsent(wire, unused -> new HashSet<>())
                            .addAll(entries));
        }
        taken.added()
                .forEach(entry -> entriesByDay
                        .computeIfAbsent(entry.transaction().booked(), unused -> new ArrayList<>())
                        .add(entry));
    }

    List<BankEntry> waiting() {
        Books books = treasury.open().books();
        return Stream.of(AccountKind.SUSPENSE, AccountKind.UNMATCHED_DEBIT)
                .flatMap(kind -> books.open(kind).stream())
                .map(account -> treasury.entries.get(Integer.parseInt(account.reference()) - 1))
                .toList();
    }

    /** What the day's bank entries have credited to each party, a payment at a time. */
    private List<Map.Entry<PartyId, Money>> creditedOn(LocalDate day) {
        return entriesByDay.getOrDefault(day, List.of()).stream()
                .flatMap(entry -> creditedFrom(entry).stream())
                .toList();
    }

    /** A wire and its return wait for the last statement. */
    void clear(BankEntry entry, boolean allIsIn) {
        List<Wire> own = wiresOfEntry.get(entry.id());
        Kind kind = own.get(0).kind();
        if (kind == Kind.DOOMED || kind == Kind.RETURN) {
            if (allIsIn) {
                clearReturned(own.get(0).amount().abs());
            }
        } else if (kind != Kind.MISTAKE || allIsIn) {
            partsLeft(entry).forEach(part -> clear(entry, part));
        }
    }

    private void clear(BankEntry entry, Wire part) {
        List<Wire> lacking = lacking(part);
        long waiting = entriesByDay.get(part.day()).stream()
                .flatMap(other -> partsLeft(other).stream())
                .filter(other -> other.amount().equals(part.amount()))
                .count();
        boolean isRepeat = isRepeat(part, lacking);
        Optional<Wire> wanted = lacking.stream()
                .filter(wire -> wire.party().equals(part.party()) && (wire.kind() != Kind.PAYOUT || wire.equals(part)))
                .filter(unused -> !isRepeat)
                .findFirst()
                .or(() -> lacking.stream()
                        .filter(unused -> waiting <= lacking.size())
                        .findFirst());
        treasury.post(debts -> {
            Uses uses = new Uses(debts, entry, part.amount().abs());
            wanted.ifPresentOrElse(
                    wire -> {
                        if (wire.kind() == Kind.PAYOUT) {
                            uses.settlePayout(wire.line().remittance());
                        } else {
                            uses.book(AccountKind.OVERPAYMENT.of(wire.party()));
                        }
                    },
                    uses::discount);
        });
    }

    /**
     * Whether a wire has been credited through another of its entries, and the wires that its party still lacks have entries
     * of their own in suspense. A rule may yet match those, so this one must not stand in for them.
     */
    private boolean isRepeat(Wire part, List<Wire> lacking) {
        long withOwnEntry = entriesByDay.get(part.day()).stream()
                .flatMap(other -> partsLeft(other).stream())
                .filter(wire ->
                        wire.party().equals(part.party()) && wire.amount().equals(part.amount()))
                .filter(wire -> wire.kind() != Kind.MISTAKE && !isCreditedFromOwnEntry(wire))
                .distinct()
                .count();
        return isCreditedFromOwnEntry(part)
                && withOwnEntry
                        >= lacking.stream()
                                .filter(wire -> wire.party().equals(part.party()))
                                .count();
    }

    private boolean isCreditedFromOwnEntry(Wire wire) {
        return entriesByDay.get(wire.day()).stream()
                .filter(entry -> wiresOfEntry.get(entry.id()).contains(wire))
                .anyMatch(entry -> creditedFrom(entry).contains(Map.entry(wire.party(), wire.amount())));
    }

    /** The reported wires of a day and amount that are not yet on anybody's account. */
    private List<Wire> lacking(Wire like) {
        List<Map.Entry<PartyId, Money>> credited = new ArrayList<>(creditedOn(like.day()));
        return reported.getOrDefault(like.day(), Map.of()).entrySet().stream()
                .filter(told -> !told.getValue().stream().allMatch(this::isWithdrawn))
                .map(Map.Entry::getKey)
                .filter(wire -> wire.amount().equals(like.amount()))
                .filter(wire -> wire.kind() == Kind.PAYOUT
                        ? treasury.balance(new Account(
                                        AccountKind.PAYOUT,
                                        wire.party(),
                                        null,
                                        null,
                                        wire.line().remittance()))
                                .isPositive()
                        : !credited.remove(Map.entry(wire.party(), wire.amount())))
                .toList();
    }

    private boolean isWithdrawn(long entry) {
        return treasury.historyOf(treasury.entries.get((int) entry - 1).suspense()).stream()
                .anyMatch(use -> use.kind() == EntryKind.BANK_WITHDRAWAL);
    }

    private List<Wire> partsLeft(BankEntry entry) {
        if (treasury.balance(entry.suspense()).isZero()) {
            return List.of();
        }
        List<Money> used = Stream.concat(
                        creditedFrom(entry).stream().map(Map.Entry::getValue),
                        usesOf(entry).stream()
                                .filter(use ->
                                        use.legs().keySet().stream().allMatch(account -> account.party() == null))
                                .map(use -> use.adds(entry.suspense()).abs()))
                .collect(Collectors.toCollection(ArrayList::new));
        return wiresOfEntry.get(entry.id()).stream()
                .filter(wire -> !used.remove(wire.amount().abs()))
                .toList();
    }

    /** One entry undoes one other, unless a rule has seen to that. The rest are duplicates. */
    private void clearReturned(Money amount) {
        List<BankEntry> alike = treasury.entries.stream()
                .filter(entry -> treasury.cashOf(entry).abs().equals(amount))
                .sorted(Comparator.comparing(
                        entry -> treasury.balance(entry.suspense()).cents()))
                .toList();
        BankEntry back = alike.stream()
                .filter(entry -> !entry.transaction().isCredit())
                .findFirst()
                .orElseThrow();
        BankEntry original = alike.stream()
                .filter(entry -> entry.transaction().isCredit())
                .findFirst()
                .orElseThrow();
        if (treasury.balance(back.suspense()).isPositive()) {
            treasury.use(back.id(), uses -> uses.undo(original));
        }
        alike.stream()
                .filter(entry -> treasury.balance(entry.suspense()).isPositive())
                .forEach(entry -> treasury.use(entry.id(), Uses::discount));
    }

    /** A rule may share one payment between a debt and an overpayment. The clerk books each in one piece. */
    private List<Map.Entry<PartyId, Money>> creditedFrom(BankEntry entry) {
        List<Map.Entry<PartyId, Money>> credited = new ArrayList<>();
        Map<PartyId, Money> byRule = new TreeMap<>();
        for (Entry use : entry.transaction().isCredit() ? usesOf(entry) : List.<Entry>of()) {
            Money amount = use.adds(entry.suspense()).negate();
            use.legs().keySet().stream()
                    .map(Account::party)
                    .filter(Objects::nonNull)
                    .findAny()
                    .ifPresent(party -> {
                        if (use.cause().source() == Cause.Source.ORDER) {
                            credited.add(Map.entry(party, amount));
                        } else {
                            byRule.merge(party, amount, Money::plus);
                        }
                    });
        }
        byRule.forEach((party, amount) -> credited.add(Map.entry(party, amount)));
        return credited;
    }

    private List<Entry> usesOf(BankEntry entry) {
        List<Entry> history = treasury.historyOf(entry.suspense());
        return history.stream()
                .skip(1)
                .filter(use -> use.reverses() == null
                        && history.stream().noneMatch(other -> Objects.equals(other.reverses(), use.number())))
                .toList();
    }
}
