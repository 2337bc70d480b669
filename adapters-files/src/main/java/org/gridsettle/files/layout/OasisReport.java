package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.files.download.DownloadNames;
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

/** One of the three OASIS reports that a market can use. Only its GMT columns are trusted, since its hours run 1, 2, 25, 3. */
record OasisReport(Table table, Line header, int start, int end, int item, int subject, int value, int run) {
    private static final Map<String, AncillaryService> SERVICES = Map.of(
            "RU_CLR_PRC",
            AncillaryService.REG_UP,
            "RD_CLR_PRC",
            AncillaryService.REG_DOWN,
            "SP_CLR_PRC",
            AncillaryService.SPIN,
            "NS_CLR_PRC",
            AncillaryService.NON_SPIN);
    private static final Map<String, Auction> AUCTIONS = Map.of("DAM", Auction.DAY_AHEAD, "HASP", Auction.HOUR_AHEAD);
    private static final String PORTLAND = "PGE";

    /** The runs at whose prices energy is settled, and what OASIS calls the report of each. */
    private static final Map<String, String> ENERGY_RUNS =
            Map.of("DAM", "PRC_LMP", "RTPD", "PRC_RTPD_LMP", "RTM", "PRC_INTVL_LMP");

    /** Whether it is any of OASIS's reports. */
    static boolean isHeader(Line line) {
        return at(line, "INTERVALSTARTTIME_GMT") >= 0 && at(line, "XML_DATA_ITEM") >= 0;
    }

    static Optional<OasisReport> of(Line header) {
        Table table = at(header, "TAC_AREA_NAME") >= 0 && at(header, "RENEWABLE_TYPE") < 0
                ? Table.METER
                : at(header, "ANC_REGION") >= 0 ? Table.ANCILLARY_PRICES : Table.PRICES;
        OasisReport report = new OasisReport(
                table,
                header,
                at(header, "INTERVALSTARTTIME_GMT"),
                at(header, "INTERVALENDTIME_GMT"),
                at(header, "XML_DATA_ITEM"),
                at(header, "TAC_AREA_NAME", "ANC_REGION", "NODE"),
                at(header, "MW", "VALUE", "PRC"),
                at(header, "MARKET_RUN_ID"));
        return Optional.of(report)
                .filter(each -> IntStream.of(each.start, each.end, each.item, each.subject, each.value, each.run)
                        .allMatch(at -> at >= 0));
    }

    String name() {
        return table == Table.METER ? "SLD_FCST" : table == Table.PRICES ? "PRC_LMP" : "PRC_AS";
    }

    void read(Sheet sheet, Surroundings around, Conventions told, Notes notes, Reading.Receiver receiver) {
        if (at(header, "TIE") >= 0) {
            receiver.refuse(new Origin(sheet.address().path(), header.number())
                    .fault(
                            "TIE",
                            "TIE",
                            "this is OASIS's report of intertie prices, which has a price for each TIE of a node;"
                                    + " download PRC_LMP"));
            return;
        }

        describe(notes);
        Numbers numbers = new Numbers(sheet, true, told, each -> sheet.scan(line -> each.test(line.get(value))), notes);
        Dates dates = new Dates(sheet, told, each -> sheet.scan(line -> each.test(line.get(start))), notes);
        DownloadNames names = new DownloadNames(around, table.key().get(0), notes);
        CleanRow row = new CleanRow(sheet.address().path(), header);
        AtomicBoolean any = new AtomicBoolean();
        sheet.scan(line -> {
            row.from(line);
            if (line.number() <= header.number() || (!startsWithDigit(line.get(start)) && isHeader(line))) {
                return true;
            }
            if (line.size() != header.size() && !sheet.isOfWorkbook()) {
                receiver.refuse(new Fault(
                        row.origin().file(),
                        line.number(),
                        null,
                        line.shown(),
                        "expected " + header.size() + " fields as in the header, and the row has " + line.size()
                                + "; download the report again"));
            } else if (isWanted(line) && !isSettledAt(line, notes)) {
                any.set(true);
                Doubt doubt = Doubt.ofWholeFile("no energy is settled at the prices of the run "
                        + Fault.printable(line.get(run)) + "; download those of DAM, RTPD or RTM");
                receiver.refuse(doubt, row.faultAt(run, doubt.cause()));
            } else if (isWanted(line)) {
                any.set(true);
                take(
                        line,
                        whose(line.get(subject), names, notes),
                        () -> fill(line, row, dates, numbers, notes),
                        row,
                        receiver);
            } else {
                notes.count(
                        "rows of other items that were skipped",
                        () -> Fault.printable(line.get(item) + " of " + line.get(run)));
            }
            return receiver.goesOn();
        });
        if (!any.get()) {
            receiver.refuse(Fault.inFile(
                    sheet.address().path(),
                    "this OASIS report has no " + wanted() + "; download one that has, or remove it"));
        }
    }

    private void describe(Notes notes) {
        notes.fact(
                "Columns",
                IntStream.of(start, end, item, subject, value, run)
                        .mapToObj(header::get)
                        .collect(Collectors.joining(", ")));
        notes.fact("Times", "interval starts and ends, in GMT");
        notes.fact("Units", table == Table.METER ? "mwh from average MW" : "price in $/MWh");
    }

    private String wanted() {
        return switch (table) {
            case METER -> "actual load (SYS_FCST_ACT_MW)";
            case PRICES -> "energy price (LMP_PRC)";
            default -> "hourly clearing price (such as SP_CLR_PRC)";
        };
    }

    /** A group archive has a file for each part of the price, and may have other reports. */
    boolean isCompanion(Sheet sheet, boolean ofGroup) {
        AtomicBoolean spare = new AtomicBoolean();
        sheet.scan(line -> {
            if (line.number() <= header.number()) {
                return true;
            }
            spare.set(!isWanted(line) && (ofGroup || line.get(item).matches("LMP_[A-Z]{1,10}_PRC")));
            return spare.get();
        });
        return spare.get();
    }

    /** A CSV file does not name its report, so for energy prices the run does. */
    private boolean isSettledAt(Line line, Notes notes) {
        String report = table == Table.PRICES ? ENERGY_RUNS.get(line.get(run)) : name();
        if (report != null) {
            notes.fact("Download", "OASIS " + report);
        }
        return report != null;
    }

    private void take(Line line, List<String> whose, Runnable fill, CleanRow row, Reading.Receiver receiver) {
        try {
            if (!whose.isEmpty()) {
                CellCleaner.requireValue(line, value);
                fill.run();
            }
            for (String name : whose) {
                row.set(table.key().get(0), name, subject);
                receiver.accept(row);
            }
        } catch (Doubt doubt) {
            receiver.refuse(doubt, row.faultAt(doubt.at(value).position(), doubt.cause()));
        }
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private boolean isWanted(Line line) {
        return switch (table) {
            case METER -> line.get(item).equals("SYS_FCST_ACT_MW");
            // The residual unit commitment's price is for capacity.
            case PRICES -> line.get(item).equals("LMP_PRC") && !line.get(run).equals("RUC");
            default -> SERVICES.containsKey(line.get(item)) && AUCTIONS.containsKey(line.get(run));
        };
    }

    /** In OASIS, PGE is Portland General. In the EMS workbooks it is PG&E, which OASIS calls PGE-TAC. */
    private List<String> whose(String name, DownloadNames names, Notes notes) {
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

    private void fill(Line line, CleanRow row, Dates dates, Numbers numbers, Notes notes) {
        OffsetDateTime from = time(line, start, dates);
        long minutes = Duration.between(from, time(line, end, dates)).toMinutes();
        if (minutes < 1 || minutes > 60 || (table == Table.ANCILLARY_PRICES && minutes != 60)) {
            throw new Doubt("expected an end " + (table == Table.ANCILLARY_PRICES ? "one hour" : "within an hour")
                            + " after the start")
                    .at(end);
        }
        row.set(Column.INTERVAL_START, from.toString(), start);
        row.set(Column.MINUTES, Long.toString(minutes), end);
        if (table != Table.METER) {
            row.set(Column.PRICE, numbers.clean(line, value, Quantity.PRICE, Unit.OWN, 0), value);
        } else if (Numeral.isMissing(line.get(value))) {
            notes.count(CleanRows.MISSING, () -> "line " + line.number());
            row.set(Column.MWH, "", value);
        } else {
            row.set(
                    Column.MWH,
                    numbers.clean(line, value, Quantity.ENERGY, Unit.AVERAGE_MW, Math.toIntExact(minutes)),
                    value);
        }
        if (table == Table.ANCILLARY_PRICES) {
            row.set(Column.SERVICE, Keyword.of(requireNonNull(SERVICES.get(line.get(item)))), item);
            row.set(Column.MARKET, Keyword.of(requireNonNull(AUCTIONS.get(line.get(run)))), run);
        }
    }

    private static OffsetDateTime time(Line line, int at, Dates dates) {
        Stamp stamp = dates.stamp(line.get(at));
        if (stamp == null) {
            throw new Doubt("expected a time such as 2019-11-01T07:00:00-00:00").at(at);
        }
        return stamp.wall().atZone(stamp.zoneOr(ZoneOffset.UTC)).toOffsetDateTime();
    }

    private static int at(Line header, String... names) {
        return Arrays.stream(names)
                .map(Spelling::squash)
                .flatMapToInt(name -> IntStream.range(0, header.size())
                        .filter(at -> header.squashed(at).equals(name)))
                .findFirst()
                .orElse(-1);
    }
}
