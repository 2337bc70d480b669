package org.gridsettle.files.layout;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.download.DownloadNames;
import org.gridsettle.files.download.DownloadedRow;
import org.gridsettle.files.download.EnergyPriceRouter;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numbers;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Stamp;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** One pass over the rows of an OASIS report, which puts those that the market wants into the clean form. */
final class OasisRows {
    private static final String PORTLAND = "PGE";

    private final OasisReport report;
    private final Table table;
    private final Sheet sheet;
    private final Notes notes;
    private final Reading.Receiver receiver;
    private final Numbers numbers;
    private final Dates dates;
    private final DownloadNames names;
    private final EnergyPriceRouter prices;
    private final CleanRow row;
    private boolean anyWanted;

    OasisRows(OasisReport report, Sheet sheet, Table asked, ReadingContext context, Reading.Receiver receiver) {
        this.report = report;
        this.sheet = sheet;
        this.receiver = receiver;
        table = report.table();
        notes = context.notes();
        numbers = new Numbers(
                sheet, true, context.told(), each -> sheet.scan(line -> each.test(line.get(report.value()))), notes);
        dates = new Dates(
                sheet, context.told(), each -> sheet.scan(line -> each.test(line.get(report.start()))), notes);
        names = new DownloadNames(context.around(), table.key().get(0), notes);
        prices = new EnergyPriceRouter(asked, context.around(), notes, receiver, receiver::refuse);
        row = new CleanRow(sheet.address().path(), report.header());
    }

    void take(Line line) {
        row.from(line);
        if (line.size() != report.header().size() && !sheet.isOfWorkbook()) {
            receiver.refuse(new Fault(
                    row.origin().file(),
                    line.number(),
                    null,
                    line.shown(),
                    "expected " + report.header().size() + " fields as in the header, and the row has " + line.size()
                            + "; download the report again"));
        } else if (report.isWanted(line)
                || (report.isCongestion(line) && prices.locations().areNodes())) {
            anyWanted = true;
            try {
                takeWanted(line);
            } catch (Doubt doubt) {
                receiver.refuse(doubt, row.faultAt(doubt.at(report.value()).position(), doubt.cause()));
            }
        } else {
            notes.count(
                    EnergyPriceRouter.OTHER_ITEMS,
                    () -> Fault.printable(line.get(report.item()) + " of " + line.get(report.run())));
        }
    }

    void finish() {
        if (!anyWanted) {
            receiver.refuse(Fault.inFile(
                    sheet.address().path(),
                    "this OASIS report has no " + report.wanted() + "; download one that has, or remove it"));
        } else if (table == Table.PRICES && receiver.isWhole()) {
            prices.warnIfNothingWasTaken();
        }
    }

    private void takeWanted(Line line) {
        String name = report.nameBy(line)
                .orElseThrow(() -> Doubt.ofWholeFile("no energy is settled at the prices of the run "
                                + Fault.printable(line.get(report.run())) + "; download those of DAM, RTPD or RTM")
                        .at(report.run()));
        notes.fact("Download", "OASIS " + name);
        if (table == Table.PRICES) {
            takeEnergyPrice(line);
            return;
        }
        List<String> whose = whose(line.get(report.subject()));
        if (whose.isEmpty()) {
            return;
        }
        int minutes = setPeriod(line);
        if (table == Table.METER) {
            setLoad(line, minutes);
        } else {
            row.set(Column.PRICE, priceOf(line), report.value());
            row.set(Column.SERVICE, Keyword.of(report.serviceOf(line)), report.item());
            row.set(Column.MARKET, Keyword.of(report.auctionOf(line)), report.run());
        }
        for (String each : whose) {
            row.set(table.key().get(0), each, report.subject());
            receiver.accept(table == Table.METER ? row : DownloadedRow.of(row));
        }
    }

    private void takeEnergyPrice(Line line) {
        String node = line.get(report.subject());
        if (!prices.locations().takes(node)) {
            return;
        }
        setPeriod(line);
        String price = priceOf(line);
        boolean congestion = report.isCongestion(line);
        row.set(Column.ZONE, node, report.subject());
        row.set(Column.NODE, node, report.subject());
        row.set(Column.MARKET, line.get(report.run()), report.run());
        row.set(Column.PRICE, congestion ? "" : price, report.value());
        row.set(Column.CONGESTION, congestion ? price : "", report.value());
        if (congestion) {
            prices.acceptCongestion(row);
        } else {
            prices.accept(row);
        }
    }

    /** In OASIS, PGE is Portland General. In the EMS workbooks it is PG&E, which OASIS calls PGE-TAC. */
    private List<String> whose(String name) {
        List<String> whose = names.of(name);
        if (table == Table.METER && name.equals(PORTLAND)) {
            whose = whose.stream()
                    .filter(each -> !names.of(PORTLAND + "-TAC").contains(each))
                    .toList();
            if (!whose.isEmpty()) {
                notes.warn("PGE was read, and in OASIS that is Portland General Electric; PG&E is PGE-TAC");
            }
        }
        if (whose.isEmpty()) {
            names.skip(name);
        }
        return whose;
    }

    /** Returns the row's minutes. */
    private int setPeriod(Line line) {
        CellCleaner.requireValue(line, report.value());
        OffsetDateTime from = time(line, report.start());
        long minutes = Duration.between(from, time(line, report.end())).toMinutes();
        if (minutes < 1 || minutes > 60 || (table == Table.ANCILLARY_PRICES && minutes != 60)) {
            throw new Doubt("expected an end " + (table == Table.ANCILLARY_PRICES ? "one hour" : "within an hour")
                            + " after the start")
                    .at(report.end());
        }
        row.set(Column.INTERVAL_START, from.toString(), report.start());
        row.set(Column.MINUTES, Long.toString(minutes), report.end());
        return Math.toIntExact(minutes);
    }

    private void setLoad(Line line, int minutes) {
        int at = report.value();
        if (Numeral.isMissing(line.get(at))) {
            notes.count(CleanRows.MISSING, () -> "line " + line.number());
            row.set(Column.MWH, "", at);
        } else {
            row.set(Column.MWH, numbers.clean(line, at, Quantity.ENERGY, Unit.AVERAGE_MW, minutes), at);
        }
    }

    private String priceOf(Line line) {
        return numbers.clean(line, report.value(), Quantity.PRICE, Unit.OWN, 0);
    }

    private OffsetDateTime time(Line line, int at) {
        Stamp stamp = dates.stamp(line.get(at));
        if (stamp == null) {
            throw new Doubt("expected a time such as 2019-11-01T07:00:00-00:00").at(at);
        }
        return stamp.wall().atZone(stamp.zoneOr(ZoneOffset.UTC)).toOffsetDateTime();
    }
}
