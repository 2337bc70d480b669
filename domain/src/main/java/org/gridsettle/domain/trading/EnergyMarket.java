package org.gridsettle.domain.trading;

import java.util.List;
import java.util.Optional;
import org.gridsettle.domain.trading.SeriesKey.Kind;

/** A market in which energy has a price at each node. */
public enum EnergyMarket {
    DAY_AHEAD(60, Kind.DAY_AHEAD_LMP, Kind.DAY_AHEAD_CONGESTION),
    /** The real-time price at which loads are settled. */
    HOURLY(60, Kind.HOURLY_LMP, Kind.HOURLY_CONGESTION),
    FIFTEEN_MINUTE(15, Kind.FIFTEEN_MINUTE_LMP, Kind.FIFTEEN_MINUTE_CONGESTION),
    FIVE_MINUTE(5, Kind.FIVE_MINUTE_LMP, Kind.FIVE_MINUTE_CONGESTION);

    private static final List<EnergyMarket> ALL = List.of(values());

    private final int minutes;
    private final Kind price;
    private final Kind congestion;

    EnergyMarket(int minutes, Kind price, Kind congestion) {
        this.minutes = minutes;
        this.price = price;
        this.congestion = congestion;
    }

    /** The market of a price or of its congestion part, and none for any other series. */
    public static Optional<EnergyMarket> ofPrice(Kind kind) {
        return kind.subject() == SeriesKey.Subject.NODE
                ? ALL.stream()
                        .filter(market -> market.price == kind || market.congestion == kind)
                        .findFirst()
                : Optional.empty();
    }

    /** As it stands in a sentence. */
    public String title() {
        return switch (this) {
            case DAY_AHEAD -> "day-ahead";
            case HOURLY -> "hourly";
            case FIFTEEN_MINUTE, FIVE_MINUTE -> minutes + "-minute";
        };
    }

    /** The length of its periods. */
    public int minutes() {
        return minutes;
    }

    /** The whole price, with its congestion and losses. */
    public Kind price() {
        return price;
    }

    /** The part of the price that is due to congestion. */
    public Kind congestion() {
        return congestion;
    }

    /** Only the two real-time markets dispatch resources. */
    public Optional<Kind> dispatch() {
        return switch (this) {
            case FIFTEEN_MINUTE -> Optional.of(Kind.FIFTEEN_MINUTE_DISPATCH);
            case FIVE_MINUTE -> Optional.of(Kind.FIVE_MINUTE_DISPATCH);
            case DAY_AHEAD, HOURLY -> Optional.empty();
        };
    }
}
