package org.gridsettle.application.market;

import static org.gridsettle.application.table.Column.FROM;
import static org.gridsettle.application.table.Column.SETTING;
import static org.gridsettle.application.table.Column.VALUE;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Measure;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.BusinessDays;
import org.gridsettle.domain.calendar.Deadline;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.PaymentsCalendar;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.DatedRate;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.market.TariffSchedule;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;

/** Reads {@code market.csv} and {@code holidays.csv}. */
public final class SettingRows {
    public static final List<String> BANK_DETAILS =
            List.of("clearing_bank", "clearing_routing_number", "clearing_account");

    /** Those that move money: the choice of tariff, whatever a calculator reads, and the rounding of invoices. */
    public static final List<String> RATE_SETTINGS = Stream.concat(
                    Tariffs.settings().stream(), Stream.of("round_invoices", TariffRows.SETTING))
            .toList();

    private static final String DEFAULT_NAME = "Independent System Operator";
    private static final int DEFAULT_TRANSITION_YEAR = 2001;
    private static final BigDecimal DEFAULT_OM_RATE = BigDecimal.valueOf(6);

    private final List<Row> rows;
    private final List<String> known = new ArrayList<>();

    private SettingRows(List<Row> rows) {
        this.rows = rows;
    }

    static Settings read(List<Row> settingRows, List<Row> holidayRows) {
        Duplicates.reject(settingRows, Table.MARKET.key());
        Duplicates.reject(holidayRows, Table.HOLIDAYS.key());
        holidayRows.forEach(row -> row.note(Column.NAME));
        BusinessDays businessDays = new BusinessDays(
                holidayRows.stream().map(row -> row.date(Column.DATE)).collect(Collectors.toSet()));

        SettingRows in = new SettingRows(settingRows);
        DatedRate fercFee = in.dated("ferc_fee_rate", BigDecimal.ZERO);
        DatedRate omRate = in.dated("min_load_om_rate", DEFAULT_OM_RATE);
        int transitionYear =
                in.one("transition_year").map(row -> row.year(VALUE)).orElse(DEFAULT_TRANSITION_YEAR);
        boolean billLowVoltage =
                in.one("bill_low_voltage_access").map(row -> row.flag(VALUE)).orElse(true);
        TariffSchedule tariffs = TariffRows.read(
                in::all,
                Tariffs.settings().stream()
                        .filter(setting -> !in.known.contains(setting))
                        .toList());
        int intervalMinutes = in.one("interval_minutes")
                .map(SettingRows::intervalMinutes)
                .orElse(MarketTime.DEFAULT.intervalMinutes());
        Settings settings = new Settings(
                in.one("name").map(row -> row.name(VALUE)).orElse(DEFAULT_NAME),
                new MarketTime(
                        in.one("time_zone").map(SettingRows::zone).orElse(MarketTime.DEFAULT.zone()),
                        intervalMinutes,
                        TariffRows.intervalChanges(tariffs, intervalMinutes)),
                transitionYear,
                billLowVoltage,
                in.one("round_invoices").map(row -> row.flag(VALUE)).orElse(false),
                in.clearingAccount(),
                new PaymentsCalendar(businessDays, in.offsets()),
                fercFee,
                omRate,
                tariffs,
                in.one("address").map(row -> AddressCell.read(row, VALUE)).orElse(""));

        settingRows.stream()
                .filter(row -> !in.known.contains(row.raw(SETTING)))
                .forEach(row -> row.reject(
                        SETTING, "there is no such setting" + Spelling.suggestion(row.raw(SETTING), in.known)));
        return settings;
    }

    private List<Row> all(String setting) {
        known.add(setting);
        return rows.stream().filter(row -> row.raw(SETTING).equals(setting)).toList();
    }

    private Optional<Row> one(String setting) {
        List<Row> found = all(setting);
        found.forEach(row -> row.require(
                !row.has(FROM),
                FROM,
                "expected no date: only the tariff and the rates, such as ferc_fee_rate, change over time"));
        return found.stream().findFirst();
    }

    private DatedRate dated(String setting, BigDecimal byDefault) {
        Map<LocalDate, BigDecimal> changes = new HashMap<>();
        all(setting).forEach(row -> changes.put(row.dateOr(FROM, LocalDate.MIN), row.number(VALUE, Measure.PRICE)));
        return new DatedRate(byDefault, changes);
    }

    private Map<Deadline, Integer> offsets() {
        Map<Deadline, Integer> offsets = new EnumMap<>(Deadline.class);
        for (Deadline deadline : Deadline.values()) {
            one(Keyword.of(deadline) + "_days").ifPresent(row -> offsets.put(deadline, row.count(VALUE)));
        }
        return offsets;
    }

    private @Nullable ClearingAccount clearingAccount() {
        List<Row> given =
                BANK_DETAILS.stream().map(this::one).flatMap(Optional::stream).toList();
        if (given.size() < BANK_DETAILS.size()) {
            given.stream()
                    .limit(1)
                    .forEach(
                            row -> row.reject(SETTING, "a wire needs all three of " + String.join(", ", BANK_DETAILS)));
            return null;
        }
        return new ClearingAccount(
                given.get(0).name(VALUE),
                given.get(1).identifier(VALUE),
                given.get(2).identifier(VALUE));
    }

    private static ZoneId zone(Row row) {
        try {
            return ZoneId.of(row.raw(VALUE));
        } catch (DateTimeException unknown) {
            row.reject(VALUE, "expected a time zone such as America/Los_Angeles");
            return MarketTime.DEFAULT.zone();
        }
    }

    private static int intervalMinutes(Row row) {
        int minutes = row.count(VALUE);
        row.require(MarketTime.INTERVAL_LENGTHS.contains(minutes), VALUE, "expected 5, 10, 15, 30 or 60");
        // The shortest interval makes no good row look bad.
        return row.isSound(VALUE) ? minutes : Span.STEP_MINUTES;
    }
}
