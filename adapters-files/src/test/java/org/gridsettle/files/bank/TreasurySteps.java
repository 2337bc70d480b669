package org.gridsettle.files.bank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.market.PartyId;

/**
 * A ledger on 5 February 2003, with invoices that were due on 6 January: number 1 is A's and 3 is B's, for $100,000 each,
 * and 5, 7, 9, 11 and 13 are C's, for $50,000 each.
 */
abstract class TreasurySteps {
    static final LocalDate DUE = LocalDate.of(2003, 1, 6);

    final Treasury treasury = new Treasury(LocalDate.of(2003, 2, 5));
    final BankPress press = new BankPress();

    TreasurySteps() {
        String debtors = "ABCCCCC";
        for (int i = 0; i < debtors.length(); i++) {
            treasury.invoice(
                    2L * i + 1,
                    new PartyId(debtors.substring(i, i + 1)),
                    new PartyId("D"),
                    Treasury.dollars(i < 2 ? "100000" : "50000"),
                    DUE);
        }
    }

    static String file(String name) {
        return new String(Samples.bytesOf(name), UTF_8);
    }

    /** Returns the remarks of the last. */
    String take(String... texts) {
        List<String> remarks = List.of();
        for (String text : texts) {
            remarks = treasury.take(text).remarks();
        }
        return String.join("\n", remarks);
    }

    String takeFiles(String... names) {
        return take(Arrays.stream(names).map(TreasurySteps::file).toArray(String[]::new));
    }

    /** What A and B owe, what waits in suspense as credits less debits, and the ledger's cash, in whole dollars. */
    String position() {
        Books books = treasury.open().books();
        return Stream.of(
                        books.total(books.open(AccountKind.RECEIVABLE, new PartyId("A")))
                                .minus(books.balance(AccountKind.OVERPAYMENT.of(new PartyId("A")))),
                        books.total(books.open(AccountKind.RECEIVABLE, new PartyId("B")))
                                .minus(books.balance(AccountKind.OVERPAYMENT.of(new PartyId("B")))),
                        books.total(AccountKind.SUSPENSE).minus(books.total(AccountKind.UNMATCHED_DEBIT)),
                        treasury.cash())
                .map(amount -> amount.dollars().stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" "));
    }

    String lastRemark() {
        return treasury.entries.get(treasury.entries.size() - 1).remark();
    }

    /** Each as its day of the month, kind and amount. */
    List<String> openItems() {
        return treasury.reconcile().items().stream()
                .map(item -> item.day().getDayOfMonth() + " " + item.kind() + " " + item.amount())
                .toList();
    }
}
