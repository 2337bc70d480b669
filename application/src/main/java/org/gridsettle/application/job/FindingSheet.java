package org.gridsettle.application.job;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.trading.SeriesKey;

/** How a readiness job's findings are stored. */
final class FindingSheet {
    private static final String TRADE_DATE = "trade_date";
    private static final String KIND = "kind";
    private static final String STOPS_RUN = "stops_run";
    private static final String SERIES = "series";
    private static final String SUBJECT = "subject";
    private static final String SERIES_DETAIL = "series_detail";
    private static final String FIRST = "first";
    private static final String COUNT = "count";
    private static final String DETAIL = "detail";

    private static final SheetLayout<Finding> FINDINGS = SheetLayout.<Finding>named("findings", "Findings")
            .column(TRADE_DATE, Finding::tradeDate)
            .column(KIND, Finding::kind)
            .column(STOPS_RUN, Finding::stopsRun)
            .column(SERIES, each -> each.series() == null ? null : each.series().kind())
            .column(
                    SUBJECT,
                    each -> each.series() == null ? null : each.series().subject())
            .column(
                    SERIES_DETAIL,
                    each -> each.series() == null ? null : each.series().detail())
            .column(FIRST, Finding::first)
            .column(COUNT, Finding::count)
            .column(DETAIL, Finding::detail);

    private FindingSheet() {}

    static Report write(List<Finding> findings) {
        return new Report("", "Readiness", List.of(), List.of(FINDINGS.write(findings)), List.of());
    }

    static List<Finding> read(Report stored) {
        return FINDINGS.rowsIn(stored.sheets())
                .map(row -> new Finding(
                        row.date(TRADE_DATE),
                        row.keyword(KIND, Finding.Kind.class),
                        row.has(STOPS_RUN, true),
                        row.text(SERIES).isEmpty()
                                ? null
                                : new SeriesKey(
                                        row.keyword(SERIES, SeriesKey.Kind.class),
                                        row.text(SUBJECT),
                                        row.text(SERIES_DETAIL)),
                        row.text(FIRST).isEmpty() ? null : OffsetDateTime.parse(row.text(FIRST)),
                        row.number(COUNT).intValueExact(),
                        row.text(DETAIL)))
                .toList();
    }
}
