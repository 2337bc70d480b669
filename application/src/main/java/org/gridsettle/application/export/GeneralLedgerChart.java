package org.gridsettle.application.export;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.refusal.Fault;
import org.jspecify.annotations.Nullable;

/** The numbers that the ledger's accounts have in the operator's own general ledger. Several may share one. */
public record GeneralLedgerChart(Store store, Transactions transactions, AuditTrail audit) {
    private static final String LOCK = "general ledger";
    private static final Pattern NUMBER = Pattern.compile("[A-Za-z0-9][A-Za-z0-9 .:/-]{0,39}");

    public interface Store {
        /** Without the accounts that have none. */
        Map<AccountKind, String> numbers();

        /** An empty number clears the account's. */
        void set(AccountKind account, String number);
    }

    public Map<AccountKind, String> numbers(Caller caller) {
        caller.requireStaff();
        return store.numbers();
    }

    /** An account that is not named keeps its number, and an empty number clears it. */
    public void change(Caller caller, Map<AccountKind, String> given, @Nullable String reason) {
        caller.require(Caller.Role.CLERK);
        String why = Text.optional("reason", reason);
        SortedMap<AccountKind, String> wanted = new TreeMap<>();
        given.forEach((account, number) -> wanted.put(account, checked(account, number.strip())));
        transactions.exclusively(LOCK, () -> {
            Map<AccountKind, String> before = store.numbers();
            wanted.entrySet().removeIf(each -> each.getValue().equals(before.getOrDefault(each.getKey(), "")));
            wanted.forEach((account, number) -> {
                store.set(account, number);
                audit.add(
                        caller.actor(),
                        Act.NUMBER_ACCOUNTS,
                        "general ledger",
                        account.title() + ": from " + before.getOrDefault(account, "none") + " to "
                                + (number.isEmpty() ? "none" : number),
                        why);
            });
            return wanted.size();
        });
    }

    private static String checked(AccountKind account, String number) {
        if (!number.isEmpty() && !NUMBER.matcher(number).matches()) {
            throw Declined.malformed("For \"" + account.title()
                    + "\", expected up to 40 letters, digits, spaces and . : / -, such as 1200-10, and found \""
                    + Fault.printable(number) + "\".");
        }
        return number;
    }
}
