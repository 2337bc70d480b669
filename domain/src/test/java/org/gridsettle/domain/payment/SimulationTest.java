package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link MemoryJournal} checks each entry for an overdraft, and {@link Entry} for balance. */
class SimulationTest {

    private static final int STEPS = 10_000;

    /** These change what a party owes with no invoice and no cash. */
    private static final Set<EntryKind> BY_RULE = Set.of(
            EntryKind.INTEREST,
            EntryKind.INTEREST_LIMIT,
            EntryKind.WRITE_OFF,
            EntryKind.WRITE_OFF_RECOVERY,
            EntryKind.SURPLUS_SHARE);

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void noCentAppearsOrVanishes(long seed) {
        SimulatedMarket market = new SimulatedMarket(seed);
        MemoryJournal journal = market.desk.journal;
        for (int step = 0; step < STEPS; step++) {
            int before = journal.entries.size();
            market.step();
            check(market, before, "seed " + seed + ", step " + step);
        }
        assertThat(journal.entries.stream().map(Entry::kind).distinct())
                .as("the simulation reaches every rule")
                .containsAll(EnumSet.complementOf(EnumSet.of(
                        EntryKind.WIRE_BY_HAND,
                        EntryKind.BANK_WITHDRAWAL,
                        EntryKind.PREPAYMENT_INTEREST,
                        EntryKind.PLEDGE_RELEASE,
                        EntryKind.TRUE_UP)));

        int before = journal.entries.size();
        market.settleUp();
        check(market, before, "at the end");
        assertThat(journal.balances().keySet())
                .as("once every debtor has paid, every creditor has been paid")
                .extracting(Account::kind)
                .doesNotContain(
                        AccountKind.RECEIVABLE,
                        AccountKind.PAYABLE,
                        AccountKind.CLAIM,
                        AccountKind.ISO_DUE,
                        AccountKind.CLEARING,
                        AccountKind.INTEREST,
                        AccountKind.SHORTFALL);
    }

    private static void check(SimulatedMarket market, int since, String when) {
        MemoryJournal journal = market.desk.journal;
        journal.entries.subList(since, journal.entries.size()).stream()
                .filter(entry -> BY_RULE.contains(entry.kind()))
                .forEach(entry -> entry.legs().forEach((account, debit) -> {
                    if (account.party() != null) {
                        market.owed.merge(account.party(), debit, Money::plus);
                    }
                }));
        assertThat(journal.sum(account -> true))
                .as("the books balance: %s", when)
                .isEqualTo(Money.ZERO);
        assertThat(journal.sum(AccountKind.CLEARING, AccountKind.CASH))
                .as("cash is the bank's: %s", when)
                .isEqualTo(market.cash);
        assertThat(market.cash.cents())
                .as("the bank account is not overdrawn: %s", when)
                .isNotNegative();
        assertThat(journal.sum(
                        AccountKind.CLEARING,
                        AccountKind.RECEIVABLE,
                        AccountKind.PAYABLE,
                        AccountKind.CLAIM,
                        AccountKind.ISO_DUE,
                        AccountKind.INTEREST))
                .as("all that is owed out is in the Clearing Account, or owed in: %s", when)
                .isEqualTo(Money.ZERO);
        assertThat(journal.sum(AccountKind.MARKET, AccountKind.SUSPENSE))
                .as(when)
                .isEqualTo(Money.ZERO);
        market.owed.forEach((party, owed) -> assertThat(
                        journal.sum(account -> party.equals(account.party()) && account.kind() != AccountKind.PLEDGE))
                .as("%s: %s", party, when)
                .isEqualTo(owed));
        if (market.justCleared) {
            assertThat(journal.balances().keySet())
                    .as("nothing is held or payable for a date that has come: %s", when)
                    .noneMatch(account -> account.isDueBy(market.desk.today)
                            && (account.kind() == AccountKind.CLEARING || account.kind() == AccountKind.PAYABLE));
        }
    }
}
