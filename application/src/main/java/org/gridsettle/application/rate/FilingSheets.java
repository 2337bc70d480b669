package org.gridsettle.application.rate;

import java.util.List;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.access.FilingPeriod;
import org.gridsettle.domain.report.Sheet;

/** How a filing's figures and its {@link FilingPeriod} are stored and shown. */
final class FilingSheets {
    private static final String OWNER = "owner";
    private static final String EFFECTIVE = "effective";
    private static final String IN_RATES_FROM = "in_rates_from";
    private static final String UNTIL = "until";

    static final SheetLayout<FilingPeriod> PERIOD = SheetLayout.<FilingPeriod>named("period", "When it holds")
            .column(OWNER, FilingPeriod::pto)
            .column(EFFECTIVE, FilingPeriod::effective)
            .column(IN_RATES_FROM, FilingPeriod::inRatesFrom)
            .column(UNTIL, period -> period.until().equals(FilingHistory.OPEN) ? null : period.until());

    private FilingSheets() {}

    static List<FilingPeriod> readPeriods(List<Sheet> sheets) {
        return PERIOD.rowsIn(sheets)
                .map(row -> new FilingPeriod(
                        new PartyId(row.text(OWNER)),
                        row.date(EFFECTIVE),
                        row.date(IN_RATES_FROM),
                        row.text(UNTIL).isEmpty() ? FilingHistory.OPEN : row.date(UNTIL)))
                .toList();
    }

    /** Under the names of the terms that gave them. */
    static Sheet figures(TransmissionFiling filing) {
        return Sheet.named("figures", "Yearly figures ($ and MWh)", "term value")
                .row("existingHvTrr", filing.existingHvTrr())
                .row("newHvTrr", filing.newHvTrr())
                .row("standbyRevenue", filing.standbyRevenue())
                .row("lvTrr", filing.lvTrr())
                .row("costShiftCap", filing.costShiftCap())
                .row("gmcIncrease", filing.gmcIncrease())
                .row("grossLoadMwh", filing.grossLoadMwh())
                .done();
    }
}
