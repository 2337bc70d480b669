package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.run.FolderSettlement;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.estimate.UnitCheck;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.trading.SeriesKey;

/** A nodal market that trades for one day, with a load at TOWN and a generator at PLANT, to which a test adds its files. */
final class NodalMarket {
    static final LocalDate DAY = LocalDate.of(2024, 7, 16);
    static final String MIDNIGHT = DAY + "T00:00-07:00";
    static final String LMPS = "node,market,interval_start,minutes,price,congestion";
    static final String OASIS = "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,NODE,MARKET_RUN_ID,XML_DATA_ITEM,MW";

    private static final String RATES =
            " / gmc_market_services_rate,0.1, / gmc_system_operations_rate,0.2, / gmc_crr_services_rate,0.01,";

    private final Path folder;
    private final SmallMarket files;

    NodalMarket(Path folder) throws IOException {
        this.folder = folder;
        files = new SmallMarket(folder);
        settings("tariff,nodal,");
        with(
                "resources.csv",
                "resource,type,party,zone,service_area,from,to,node / OAK,load,A,NORTH,P,DAY,DAY,TOWN"
                        + " / GEN,generator,A,NORTH,P,DAY,DAY,PLANT");
        with(
                "transmission.csv",
                "pto,from,tac_area,original,existing_hv_trr,gross_load_mwh / P,2024-01-01,N,yes,1000,1000");
        with("meter.csv", "resource,interval_start,minutes,mwh / OAK,MIDNIGHT,1440,288 / GEN,MIDNIGHT,1440,288");
        with("schedules.csv", "resource,interval_start,minutes,mwh / OAK,MIDNIGHT,1440,288 / GEN,MIDNIGHT,1440,288");
    }

    /** One row of an OASIS report, for so many minutes from a time in UTC. */
    static String oasis(String start, int minutes, String node, String run, String item, String value) {
        OffsetDateTime from = OffsetDateTime.parse(start + "Z");
        return " / "
                + String.join(",", from.toString(), from.plusMinutes(minutes).toString(), node, run, item, value);
    }

    /** One item of the day-ahead report, for every hour of the day. */
    static String dayAhead(String node, String item, String value) {
        return IntStream.range(0, 24)
                .mapToObj(hour -> oasis(DAY.atTime(7, 0).plusHours(hour).toString(), 60, node, "DAM", item, value))
                .collect(Collectors.joining());
    }

    NodalMarket settings(String rows) throws IOException {
        return with("market.csv", "setting,value,from / " + rows + RATES);
    }

    /** As {@link SmallMarket#with}. DAY and MIDNIGHT stand for the day and its start. */
    NodalMarket with(String name, String rows) throws IOException {
        files.with(name, rows.replace("MIDNIGHT", MIDNIGHT).replaceAll("\\bDAY\\b", DAY.toString()));
        return this;
    }

    NodalMarket withDayAheadPrices() throws IOException {
        return with(
                "lmps/day_ahead.csv",
                LMPS + " / TOWN,day_ahead,MIDNIGHT,1440,40,3 / PLANT,day_ahead,MIDNIGHT,1440,30,-2");
    }

    SmallMarket files() {
        return files;
    }

    /** The month's sum of each charge, by its name. */
    Map<String, String> settle() {
        Map<String, Money> sums = new TreeMap<>();
        try (MarketFiles market = MarketFiles.open(folder, Limits.COMMAND)) {
            new FolderSettlement(2)
                    .settle(
                            market,
                            YearMonth.from(DAY),
                            Inquiry.none(),
                            (date, lines) -> lines.forEach(
                                    line -> sums.merge(line.chargeType().name(), line.amount(), Money::plus)));
        }
        return sums.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, sum -> sum.getValue().dollars().toPlainString()));
    }

    /** Each fault with which {@code settle} refuses it. */
    List<String> faults() {
        Refusal refusal = catchThrowableOfType(Refusal.class, this::settle);
        return refusal == null
                ? List.of()
                : refusal.faults().stream().map(Fault::message).toList();
    }

    /** The first value of each day that has the series, in order. */
    List<String> firstValues(SeriesKey key) {
        return files.series(key).stream()
                .map(series -> IntStream.range(0, series.slots())
                        .filter(series::has)
                        .mapToObj(slot ->
                                BigDecimal.valueOf(series.get(slot), key.kind().decimals()))
                        .findFirst()
                        .orElseThrow()
                        .stripTrailingZeros()
                        .toPlainString())
                .toList();
    }

    List<String> warnings() {
        try (MarketFiles market = MarketFiles.open(folder, Limits.COMMAND)) {
            WholeMarket whole = WholeMarket.read(market, date -> true, 2);
            return Stream.concat(
                            market.warnings().stream(),
                            UnitCheck.of(whole.market(), whole::on, DAY, DAY.plusDays(1)).stream())
                    .toList();
        }
    }
}
