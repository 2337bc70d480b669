package org.gridsettle.domain.tariff;

import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.trading.SeriesKey;

/** A table of market results. */
public enum ResultTable implements Input {
    METER,
    SCHEDULES,
    INSTRUCTIONS,
    PRICES,
    ANCILLARY,
    ANCILLARY_PRICES,
    FLOWS,
    CONGESTION_PRICES,
    MUST_OFFER,
    LMPS,
    DISPATCH;

    public static ResultTable of(SeriesKey.Kind kind) {
        return switch (kind) {
            case METER -> METER;
            case SCHEDULE -> SCHEDULES;
            case PRICE, DEC_PRICE -> PRICES;
            case AWARDED, SELF_PROVIDED -> ANCILLARY;
            case ANCILLARY_PRICE -> ANCILLARY_PRICES;
            case NET_FLOW, EXISTING_CONTRACT_FLOW -> FLOWS;
            case CONGESTION_PRICE -> CONGESTION_PRICES;
            case DAY_AHEAD_LMP,
                    DAY_AHEAD_CONGESTION,
                    HOURLY_LMP,
                    HOURLY_CONGESTION,
                    FIFTEEN_MINUTE_LMP,
                    FIFTEEN_MINUTE_CONGESTION,
                    FIVE_MINUTE_LMP,
                    FIVE_MINUTE_CONGESTION -> LMPS;
            case FIFTEEN_MINUTE_DISPATCH, FIVE_MINUTE_DISPATCH -> DISPATCH;
        };
    }

    public String fileName() {
        return Keyword.of(this) + ".csv";
    }
}
