package org.gridsettle.application.ledger;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/** Tells each party of the entries that it would not expect. No notice names another party. */
final class AccountNotices {

    /** The sum of what the entries of one kind did to a party's accounts of one kind goes in place of the %s. */
    private record Rule(EntryKind entry, AccountKind account, int sign, String text) {}

    private static final List<Rule> RULES = List.of(
            new Rule(
                    EntryKind.SHORT_PAYMENT,
                    AccountKind.CLAIM,
                    1,
                    "You were paid %s short. You keep a claim, which recoveries will pay with interest."),
            new Rule(EntryKind.RECOVERY, AccountKind.CLAIM, -1, "Recoveries have paid %s of your claims."),
            new Rule(
                    EntryKind.WRITE_OFF,
                    AccountKind.CLAIM,
                    -1,
                    "The Board has written off a bad debt, and your claims fall by %s."),
            new Rule(
                    EntryKind.WRITE_OFF_RECOVERY,
                    AccountKind.CLAIM,
                    1,
                    "Part of a bad debt has been recovered, and your claims rise by %s."),
            new Rule(
                    EntryKind.WRITE_OFF_RECOVERY,
                    AccountKind.RECEIVABLE,
                    1,
                    "%s that you were credited goes to a debt of yours that was written off."),
            new Rule(
                    EntryKind.SET_OFF,
                    AccountKind.RECEIVABLE,
                    -1,
                    "%s that you owed has been set off against what you were owed."),
            new Rule(EntryKind.SECURITY_DRAW, AccountKind.RECEIVABLE, -1, "%s has been drawn on your security."),
            new Rule(
                    EntryKind.MATCH,
                    AccountKind.OVERPAYMENT,
                    1,
                    "You have paid %s more than you owed, and it is held for you."),
            new Rule(
                    EntryKind.SURPLUS_SHARE,
                    AccountKind.AWAITING_PAYOUT,
                    1,
                    "Your share of the Surplus Account is %s."),
            new Rule(EntryKind.PAYOUT, AccountKind.PAYOUT, 1, "A payout of %s has been released to you."),
            new Rule(
                    EntryKind.PAYOUT_RETURN,
                    AccountKind.PAYOUT,
                    1,
                    "The bank has returned a payout of %s. It is owed to you again; check your bank details."),
            new Rule(
                    EntryKind.REVERSAL,
                    AccountKind.RECEIVABLE,
                    1,
                    "An entry has been reversed, and you owe %s again."));

    private AccountNotices() {}

    static void send(List<Entry> entries, Notices notices) {
        for (Rule rule : RULES) {
            SortedMap<PartyId, Money> sums = new TreeMap<>();
            entries.stream()
                    .filter(entry -> entry.kind() == rule.entry())
                    .forEach(entry -> entry.legs().keySet().stream()
                            .filter(account -> account.kind() == rule.account() && account.party() != null)
                            .forEach(account -> sums.merge(account.owner(), entry.adds(account), Money::plus)));
            sums.values().removeIf(sum -> sum.signum() != rule.sign());
            if (!sums.isEmpty()) {
                notices.send(
                        rule.entry() + " " + entries.get(0).number(),
                        sums.entrySet().stream()
                                .map(sum -> new Notice(
                                        sum.getKey(),
                                        Notice.Kind.ACCOUNT,
                                        "",
                                        rule.text()
                                                .replace(
                                                        "%s",
                                                        sum.getValue().abs().toString())))
                                .toList());
            }
        }
    }
}
