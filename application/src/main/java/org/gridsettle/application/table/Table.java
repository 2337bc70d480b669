package org.gridsettle.application.table;

import java.util.List;
import java.util.regex.Pattern;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.tariff.ResultTable;

/** The tables of a market. Each lists its key, the columns that it must have, and those that it may. */
public enum Table {
    MARKET("setting from", "setting value", "from"),
    PARTIES("party from", "party name roles", "from to address"),
    RESOURCES(
            "resource from",
            "resource type party zone",
            "service_area access_payer voltage point access_exempt in_state loss_factor from to node"),
    // A subject's shares of one date add up to 1, so they are replaced together.
    SHARES("kind subject from", "kind subject party share", "from"),
    TRANSMISSION(
            "pto from",
            "pto from tac_area original existing_hv_trr gross_load_mwh",
            "new_hv_trr hv_trba standby_revenue lv_trr lv_trba cost_shift_cap gmc_increase"),
    GMC_BUDGET("year item", "year item amount", ""),
    GMC_SERVICES("from service", "from service forecast_mwh", "cost_share carryover"),
    HOLIDAYS("date", "date", "name"),
    // An alias may stand for several zones, which are replaced together.
    ALIASES("alias", "alias name", ""),
    ADJUSTMENTS("trade_date kind party zone", "trade_date kind party amount", "zone note id"),

    METER("resource", "resource interval_start minutes mwh", "quality"),
    SCHEDULES("resource", "resource interval_start minutes mwh", ""),
    INSTRUCTIONS("resource kind", "resource interval_start minutes kind mwh", "price"),
    PRICES("zone", "zone interval_start minutes price", "dec_price"),
    ANCILLARY("resource service market", "resource interval_start service market", "awarded_mw self_provided_mw"),
    ANCILLARY_PRICES("zone service market", "zone interval_start service market price", ""),
    FLOWS("party path", "party path interval_start mwh", "existing_contract"),
    CONGESTION_PRICES("path", "path interval_start price", ""),
    MUST_OFFER(
            "resource",
            "resource interval_start minutes cause min_load_mw heat_rate gas_price",
            "constrained_zone avoided_cost real_time"),
    LMPS("node market", "node market interval_start minutes price", "congestion"),
    DISPATCH("resource market", "resource market interval_start minutes mwh", ""),
    CRRS("crr from", "crr party source sink mw", "hours option from to");

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList() is unmodifiable.
    private final List<Column> key;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Column> required;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Column> columns;

    Table(String key, String required, String optional) {
        this.key = columns(key);
        this.required = columns(required);
        this.columns = columns(required + " " + optional);
    }

    public static Table of(ResultTable results) {
        return valueOf(results.name());
    }

    public String fileName() {
        return Keyword.of(this) + ".csv";
    }

    public List<Column> key() {
        return key;
    }

    public List<Column> required() {
        return required;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Whether its rows cover parts of a trading day. The other tables, adjustments among them, are standing data. */
    public boolean isTimed() {
        return required.contains(Column.INTERVAL_START);
    }

    private static List<Column> columns(String headers) {
        return Pattern.compile(" ")
                .splitAsStream(headers)
                .filter(header -> !header.isEmpty())
                .map(header -> Keyword.parse(Column.class, header))
                .toList();
    }
}
