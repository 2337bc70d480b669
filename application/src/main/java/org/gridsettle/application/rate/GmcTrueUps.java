package org.gridsettle.application.rate;

import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.ledger.LedgerReports;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.ratemaking.gmc.GmcOutturn;
import org.gridsettle.domain.ratemaking.gmc.GmcRevenue;
import org.gridsettle.domain.ratemaking.gmc.GmcTrueUp;
import org.gridsettle.domain.ratemaking.gmc.GmcYear;
import org.gridsettle.domain.ratemaking.gmc.TrueUpDisposal;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Sheet;

/** The proceeding that makes a year's {@link GmcTrueUp} (8.4), and disposes of its surplus or deficiency (8.5). */
public record GmcTrueUps(
        RateRecords records,
        Memorandum memorandum,
        FinancialReports reports,
        LedgerReports ledger,
        Arrangements arrangements)
        implements Matter {
    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.GMC_TRUE_UP, move);
    }

    @Override
    public Opening open(Request request) {
        int year = request.terms().year();
        List<Proceeding> enacted = records.inForce(Procedure.GMC_TRUE_UP);
        List<Integer> earlierYears =
                enacted.stream().map(done -> done.terms().year()).toList();
        GmcTrueUp.requireNext(new GmcYear(records.market(), year), earlierYears);
        Books books = memorandum.bookkeeper().open().books();
        Map<Integer, Money> writtenOff = ledger.gmcWrittenOff(books);
        List<GmcOutturn> earlier = earlierYears.stream()
                .flatMap(done -> outturn(done, writtenOff).stream())
                .toList();
        List<TrueUpDisposal> disposals = enacted.stream().map(this::disposalOf).toList();
        List<GmcTrueUp> trueUps = GmcTrueUp.of(outturn(year, writtenOff), earlier, disposals);
        return new Opening(
                Integer.toString(year),
                null,
                GmcTrueUpSheets.write(trueUps, TrueUpDisposal.of(trueUps, disposals, books, this::boardsLevel)));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        requireCurrent(proceeding, records.proceedings());
        Disallowed.unless(
                records.proceedings().takeOnce("the GMC true-up of " + proceeding.subject(), proceeding.id()),
                Obstacle.ALREADY_RECORDED,
                proceeding.subject() + " has been trued up.");
        TrueUpDisposal disposal = disposalOf(proceeding);
        if (disposal.surplus().isPositive()) {
            memorandum.post(proceeding, disposal::postSurplus);
        }
        return List.of();
    }

    private List<GmcOutturn> outturn(int year, Map<Integer, Money> writtenOff) {
        GmcYear gmcYear = new GmcYear(records.market(), year);
        return GmcOutturn.of(
                gmcYear,
                GmcRevenue.of(gmcYear, records.billed(), writtenOff.getOrDefault(year, Money.ZERO)),
                gmcYear.actualCosts(quarter -> reports.costsOf(year, quarter)),
                GmcAdjustments.enactedIn(year, records));
    }

    private TrueUpDisposal disposalOf(Proceeding trueUp) {
        return GmcTrueUpSheets.readDisposal(records.sheetsOf(trueUp));
    }

    private Money boardsLevel() {
        return arrangements
                .level(AccountKind.OPERATING_RESERVES)
                .orElseThrow(
                        () -> new Disallowed(
                                Obstacle.INPUT_MISSING,
                                "The year has a surplus, and the Board has set no level for the Operating and Capital Reserves Account."));
    }
}
