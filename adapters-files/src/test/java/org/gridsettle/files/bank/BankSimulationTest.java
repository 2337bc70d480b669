package org.gridsettle.files.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.PaymentRun;
import org.gridsettle.domain.payment.Payouts;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.reconciliation.ReconciledDay;
import org.gridsettle.files.bank.SimulatedBank.Kind;
import org.gridsettle.files.bank.SimulatedBank.Mail;
import org.gridsettle.files.bank.SimulatedBank.Wire;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A market whose bank cannot be relied on, from its files to the ledger. Each seed is one market of a thousand steps, and
 * {@code -Dgridsettle.seeds} says how many to run.
 */
class BankSimulationTest {
    private static final int STEPS = 1000;
    private static final LocalDate START = LocalDate.of(2003, 1, 6);

    private static final Set<EntryKind> REACHED = EnumSet.noneOf(EntryKind.class);

    private final Treasury treasury = new Treasury(START);
    private final SimulatedClerk clerk = new SimulatedClerk(treasury);
    private final Map<PartyId, String> newestInvoice = new HashMap<>();
    private final List<Mail> delivered = new ArrayList<>();
    private final Set<Wire> misreported = new HashSet<>();
    private final Set<Wire> corrected = new HashSet<>();
    private final Map<List<Object>, Money> credited = new HashMap<>();
    private Random random;
    private SimulatedBank bank;
    private int checked;
    private int correctedWhenChecked;
    private long serial;

    static LongStream seeds() {
        long first = Long.getLong("gridsettle.firstSeed", 1);
        return LongStream.range(first, first + Long.getLong("gridsettle.seeds", 10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachPartyHasExactlyWhatItWired(long seed) {
        random = new Random(seed);
        bank = new SimulatedBank(random, START);
        invoiceAll();
        List<Runnable> steps = steps();
        for (int step = 0; step < STEPS; step++) {
            any(steps).run();
            checkNobodyHasTooMuch("step " + step);
        }
        bank.close(nextDay());
        while (!bank.outbox.isEmpty()) {
            deliver();
            checkNobodyHasTooMuch("the last files");
        }
        clerk.waiting().forEach(entry -> {
            if (treasury.balance(entry.suspense()).isPositive()) {
                clerk.clear(entry, true);
            }
        });
        checkNobodyHasTooMuch("the end");

        assertThat(clerk.waiting()).isEmpty();
        AccountReconciliation reconciliation = treasury.reconcile();
        assertThat(treasury.cash())
                .as("the ledger's cash is the bank's, but for %s", reconciliation.items())
                .isEqualTo(bank.balance);
        for (PartyId party : Treasury.PARTIES) {
            assertThat(Money.sum(
                            credited.keySet().stream()
                                    .filter(key -> key.contains(party))
                                    .toList(),
                            credited::get))
                    .as("what %s has", party)
                    .isEqualTo(Money.sum(
                            bank.wires.stream()
                                    .filter(wire -> wire.party().equals(party) && wire.kind() != Kind.PAYOUT)
                                    .toList(),
                            Wire::amount));
        }
        assertThat(reconciliation.items()).isEmpty();
        assertThat(reconciliation.gaps()).isEmpty();
        assertThat(reconciliation.days())
                .extracting(ReconciledDay::status)
                .containsOnly(ReconciledDay.Status.RECONCILED);
        treasury.journal.forEach(posting -> REACHED.add(posting.kind()));
    }

    @AfterAll
    static void theMarketsReachCorrectionsReturnsAndPayouts() {
        assertThat(REACHED)
                .contains(EntryKind.BANK_WITHDRAWAL, EntryKind.REVERSAL, EntryKind.SHORTFALL, EntryKind.PAYOUT);
    }

    private List<Runnable> steps() {
        Map<Runnable, Integer> weights = new LinkedHashMap<>();
        weights.put(() -> byAnyParty(bank::receive), 26);
        weights.put(bank::notifyOfSome, 14);
        weights.put(() -> byAnyParty(bank::misreport), 2);
        weights.put(bank::returnOne, 2);
        weights.put(() -> bank.endDay(nextDay()), 5);
        weights.put(this::deliver, 32);
        weights.put(this::deliverAgain, 4);
        weights.put(this::clearOne, 10);
        weights.put(this::invoiceAll, 2);
        weights.put(this::runAndPayOut, 3);
        return weights.entrySet().stream()
                .flatMap(step -> Collections.nCopies(step.getValue(), step.getKey()).stream())
                .toList();
    }

    private void byAnyParty(BiConsumer<PartyId, String> deed) {
        PartyId party = any(Treasury.PARTIES);
        deed.accept(party, newestInvoice.get(party));
    }

    private LocalDate nextDay() {
        treasury.today = Treasury.BUSINESS_DAYS.after(treasury.today, 1);
        return treasury.today;
    }

    private void invoiceAll() {
        for (PartyId party : Treasury.PARTIES) {
            serial += 2;
            treasury.invoice(
                    serial,
                    party,
                    any(Treasury.PARTIES),
                    new Money(1 + random.nextInt(150_000)),
                    treasury.today.plusDays(random.nextInt(4)));
            newestInvoice.put(party, "INVOICE " + Numbering.serial(serial));
        }
    }

    private void deliver() {
        if (!bank.outbox.isEmpty()) {
            Mail mail = bank.outbox.remove(random.nextInt(bank.outbox.size()));
            delivered.add(mail);
            take(mail);
        }
    }

    private void deliverAgain() {
        if (!delivered.isEmpty()) {
            take(any(delivered.subList(Math.max(0, delivered.size() - 20), delivered.size())));
        }
    }

    private void take(Mail mail) {
        clerk.note(mail, treasury.take(mail.text()));
        mail.transactions().stream()
                .flatMap(List::stream)
                .filter(wire -> wire.kind() == Kind.MISTAKE)
                .forEach(misreported::add);
        corrected.addAll(mail.corrects());
    }

    private void clearOne() {
        List<BankEntry> waiting = clerk.waiting();
        if (!waiting.isEmpty()) {
            clerk.clear(any(waiting), false);
        }
    }

    private void runAndPayOut() {
        Map<PartyId, BankDetails> details = Treasury.PARTIES.stream()
                .collect(Collectors.toMap(
                        party -> party, party -> new BankDetails(Treasury.nameOf(party), "999999992", "7" + party)));
        treasury.post(debts -> {
            new PaymentRun(debts, treasury.today).carryOut();
            debts.books()
                    .attempt(() -> Payouts.send(debts, ++serial, party -> true, details)
                            .payouts()
                            .forEach(bank::pay));
        });
    }

    /** Day by day, so that one day's return cannot hide another's double. */
    private void checkNobodyHasTooMuch(String when) {
        if (checked == treasury.journal.size() && corrected.size() == correctedWhenChecked) {
            return;
        }
        correctedWhenChecked = corrected.size();
        for (; checked < treasury.journal.size(); checked++) {
            Entry posting = treasury.journal.get(checked);
            posting.legs().keySet().stream()
                    .filter(account -> account.kind() == AccountKind.SUSPENSE)
                    .map(account -> treasury.entries
                            .get(Integer.parseInt(account.reference()) - 1)
                            .transaction()
                            .booked())
                    .forEach(day -> posting.legs().forEach((account, debit) -> {
                        if (account.party() != null) {
                            credited.merge(List.of(account.owner(), day), debit.negate(), Money::plus);
                        }
                    }));
        }
        Map<List<Object>, Money> allowed = Stream.concat(
                        bank.wires.stream(), misreported.stream().filter(wire -> !corrected.contains(wire)))
                .filter(wire -> wire.amount().isPositive())
                .collect(Collectors.toMap(wire -> List.of(wire.party(), wire.day()), Wire::amount, Money::plus));
        assertThat(credited.keySet().stream()
                        .filter(key -> credited.get(key).cents()
                                > allowed.getOrDefault(key, Money.ZERO).cents()))
                .as("who has more than it wired on a day, at %s", when)
                .isEmpty();
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
