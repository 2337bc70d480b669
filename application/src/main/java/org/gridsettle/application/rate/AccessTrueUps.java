package org.gridsettle.application.rate;

import java.time.YearMonth;
import java.util.List;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.access.AccessRecalculation;
import org.gridsettle.domain.ratemaking.access.AccessTrueUp;
import org.gridsettle.domain.report.Sheet;

/** The proceeding that makes a half-year's {@link AccessTrueUp} (Schedule 3, 8.1). */
public record AccessTrueUps(RateRecords records) implements Matter {
    private static final String THROUGH = "through";

    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.ACCESS_TRUE_UP, move);
    }

    @Override
    public Opening open(Request request) {
        YearMonth through = request.terms().month(THROUGH);
        request.terms()
                .text(THROUGH, unused -> AccessTrueUp.mayEndIn(through), "a June or a December, such as 2004-06");
        records.billed().requireInvoiced(through);
        return new Opening(
                through.toString(), null, AccessSheets.write(AccessTrueUp.through(through, recalculation(records))));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        requireCurrent(proceeding, records.proceedings());
        records.amendFilings(proceeding, AccessSheets.readTrueUp(records.sheetsOf(proceeding))::enter);
        return List.of();
    }

    /** Under the filings, true-ups and refunds that are in force now. */
    static AccessRecalculation recalculation(RateRecords records) {
        Market entered = records.market();
        return new AccessRecalculation(
                entered,
                Filings.accepted(records, new FilingHistory(entered.filings())),
                records.billed(),
                AccessSheets.readDifferences(records.enactedSheets(Procedure.ACCESS_TRUE_UP, Procedure.REFUND)));
    }
}
