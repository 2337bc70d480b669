package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** The columns and items of an OASIS report that a market can use. Only its GMT columns are trusted, since its hours run 1, 2, 25, 3. */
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

    private static final String PRICE = "LMP_PRC";
    private static final String CONGESTION = "LMP_CONG_PRC";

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

    /** A report of energy prices hands over the rows of the table that is {@code asked} for. */
    void read(Sheet sheet, Table asked, ReadingContext context, Reading.Receiver receiver) {
        if (at(header, "TIE") >= 0) {
            receiver.refuse(new Origin(sheet.address().path(), header.number())
                    .fault(
                            "TIE",
                            "TIE",
                            "this is OASIS's report of intertie prices, which has a price for each TIE of a node;"
                                    + " download PRC_LMP"));
            return;
        }
        describe(context.notes());
        OasisRows rows = new OasisRows(this, sheet, asked, context, receiver);
        sheet.scan(line -> {
            if (line.number() > header.number() && (startsWithDigit(line.get(start)) || !isHeader(line))) {
                rows.take(line);
            }
            return receiver.goesOn();
        });
        rows.finish();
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

    String wanted() {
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

    boolean hasCongestion(Sheet sheet) {
        AtomicBoolean found = new AtomicBoolean();
        sheet.scan(line -> {
            found.set(isCongestion(line));
            return !found.get();
        });
        return found.get();
    }

    /** A CSV file does not name its report, so for energy prices the run does. Empty if no energy is settled in it. */
    Optional<String> nameBy(Line line) {
        return Optional.ofNullable(table == Table.PRICES ? ENERGY_RUNS.get(line.get(run)) : name());
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    boolean isWanted(Line line) {
        return switch (table) {
            case METER -> line.get(item).equals("SYS_FCST_ACT_MW");
            case PRICES -> isOfEnergy(line, PRICE);
            default -> SERVICES.containsKey(line.get(item)) && AUCTIONS.containsKey(line.get(run));
        };
    }

    boolean isCongestion(Line line) {
        return table == Table.PRICES && isOfEnergy(line, CONGESTION);
    }

    AncillaryService serviceOf(Line line) {
        return requireNonNull(SERVICES.get(line.get(item)));
    }

    Auction auctionOf(Line line) {
        return requireNonNull(AUCTIONS.get(line.get(run)));
    }

    /** The residual unit commitment's price is for capacity. */
    private boolean isOfEnergy(Line line, String part) {
        return line.get(item).equals(part) && !line.get(run).equals("RUC");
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
