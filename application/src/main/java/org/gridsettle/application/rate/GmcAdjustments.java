package org.gridsettle.application.rate;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.ratemaking.gmc.GmcAdjustment;
import org.gridsettle.domain.ratemaking.gmc.GmcRevision;
import org.gridsettle.domain.ratemaking.gmc.ServiceRate;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.report.Sheet;

/** The proceeding that makes a {@link GmcAdjustment}, over a lesser period than a year (8.4). */
public record GmcAdjustments(RateRecords records, Memorandum memorandum) implements Matter {
    private static final String FROM = "from";
    private static final String SERVICES = "services";
    private static final Form SERVICE_COLUMNS = new Form(
            List.of(GmcSheets.SERVICE), List.of(GmcSheets.FORECAST_MWH, GmcSheets.COST_SHARE, GmcSheets.CARRYOVER));

    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.GMC_ADJUSTMENT, move);
    }

    @Override
    public Set<String> tables(Move move) {
        return move == Move.OPEN ? Set.of(SERVICES) : Set.of();
    }

    @Override
    public Opening open(Request request) {
        LocalDate from = request.terms().date(FROM);
        request.terms().text(FROM, unused -> from.getDayOfMonth() == 1, "a month's first day");
        Market market = records.market();
        requireMayStart(market, from);
        Map<GmcService, Terms> given = request.tables().isEmpty()
                ? Map.of()
                : request.byService(SERVICES, SERVICE_COLUMNS, (service, row) -> row);
        GmcAdjustment adjustment = GmcAdjustment.of(market, from, memorandum.waitingFor(from.getYear()));
        GmcRevision revision =
                adjustment.revisionOf(market, service -> changeGiven(given.getOrDefault(service, Terms.NONE)));
        if (revision.totalShare().compareTo(BigDecimal.ONE) != 0) {
            throw new Refusal(Fault.inFile(
                    SERVICES,
                    "the cost shares add up to " + revision.totalShare().toPlainString() + "; expected 1"));
        }
        return new Opening(
                from.toString(),
                null,
                List.of(
                        GmcSheets.RATES.write(revision.ratesIn(market)),
                        replacedRates(market, from),
                        GmcSheets.write(adjustment.takenUp())));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        LocalDate from = proceeding.terms().date(FROM);
        Market market = records.market();
        requireMayStart(market, from);
        List<Sheet> sheets = records.sheetsOf(proceeding);
        Disallowed.unless(
                replacedRates(market, from)
                        .rows()
                        .equals(GmcSheets.REPLACED_RATES.rowsIn(sheets).toList()),
                Obstacle.OUT_OF_DATE,
                "The rates that it adjusts have changed since it was drafted. Withdraw it, and draft it again.");
        records.enter(proceeding, GmcRevision.ofForecasts(GmcSheets.readForecasts(GmcSheets.RATES, sheets)));
        memorandum.takeUp(proceeding);
        return List.of();
    }

    /** A year's adjustments, in the order of their enactment. */
    static List<GmcAdjustment> enactedIn(int year, RateRecords records) {
        return records.inForce(Procedure.GMC_ADJUSTMENT).stream()
                .filter(proceeding -> proceeding.terms().date(FROM).getYear() == year)
                .map(proceeding -> {
                    List<Sheet> sheets = records.sheetsOf(proceeding);
                    return new GmcAdjustment(
                            proceeding.terms().date(FROM),
                            GmcSheets.readForecasts(GmcSheets.REPLACED_RATES, sheets),
                            GmcSheets.readMemorandum(sheets));
                })
                .toList();
    }

    private static GmcAdjustment.ServiceChange changeGiven(Terms row) {
        return new GmcAdjustment.ServiceChange(
                row.has(GmcSheets.FORECAST_MWH) ? row.mwh(GmcSheets.FORECAST_MWH) : null,
                row.has(GmcSheets.COST_SHARE) ? row.decimal(GmcSheets.COST_SHARE, Decimals.FACTOR) : null,
                row.has(GmcSheets.CARRYOVER) ? row.money(GmcSheets.CARRYOVER) : null);
    }

    private static Sheet replacedRates(Market market, LocalDate from) {
        return GmcSheets.REPLACED_RATES.write(ServiceRate.inForce(market, from));
    }

    private void requireMayStart(Market market, LocalDate from) {
        records.billed().requireOpen(from);
        GmcAdjustment.requireMayStart(market, from);
    }
}
