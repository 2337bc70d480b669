package org.gridsettle.domain.reconciliation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Business Days in a row, from the first to the last, that no statement closes. */
public record MissingStatements(String account, LocalDate first, LocalDate last) {
    static List<MissingStatements> among(List<ReconciledDay> days) {
        List<MissingStatements> runs = new ArrayList<>();
        boolean inRun = false;
        for (ReconciledDay day : days) {
            if (day.status() == ReconciledDay.Status.STATEMENT_MISSING) {
                LocalDate first = inRun ? runs.remove(runs.size() - 1).first() : day.day();
                runs.add(new MissingStatements(day.account(), first, day.day()));
            }
            inRun = day.status() == ReconciledDay.Status.STATEMENT_MISSING || (inRun && day.closing() == null);
        }
        return runs;
    }

    public String inWords() {
        return "Account " + account + " has no whole statement for "
                + (first.equals(last) ? first : "the Business Days from " + first + " to " + last) + ".";
    }
}
