package org.gridsettle.application.rate;

import java.util.function.Consumer;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.ratemaking.gmc.MemorandumAccount;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/** Keeps the {@link MemorandumAccount}: it reads the account from the enacted proceedings, and posts its entries to the ledger. */
public record Memorandum(RateRecords records, Bookkeeper bookkeeper, Transactions transactions) {
    /** What the rates of a year may take up. */
    MemorandumAccount waitingFor(int year) {
        MemorandumAccount found = new MemorandumAccount(records.inForce(Procedure.GMC_TRUE_UP).stream()
                .flatMap(trueUp ->
                        GmcTrueUpSheets.readDisposal(records.sheetsOf(trueUp))
                                .variancesOf(trueUp.terms().year())
                                .stream())
                .toList());
        return found.waitingFor(
                year, GmcSheets.readMemorandum(records.enactedSheets(Procedure.BUDGET, Procedure.GMC_ADJUSTMENT)));
    }

    /** Records that a budget or an adjustment has taken up the years that its draft named. */
    void takeUp(Proceeding proceeding) {
        MemorandumAccount taken = GmcSheets.readMemorandum(records.sheetsOf(proceeding));
        for (int year : taken.byYear().keySet()) {
            Disallowed.unless(
                    records.proceedings().takeOnce("carry the GMC true-up of " + year, proceeding.id()),
                    Obstacle.OUT_OF_DATE,
                    "The true-up of " + year
                            + " has gone into other rates since this was drafted. Withdraw it, and draft it again.");
            post(proceeding, books -> taken.release(year, books));
        }
    }

    void post(Proceeding proceeding, Consumer<Books> work) {
        transactions.exclusively(Bookkeeper.LOCK, () -> {
            Books books = bookkeeper.open().books().because(Cause.Source.PROCEEDING, proceeding.id());
            work.accept(books);
            bookkeeper.store(books);
            return books;
        });
    }
}
