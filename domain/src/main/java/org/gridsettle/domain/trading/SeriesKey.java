package org.gridsettle.domain.trading;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Names one series of a day.
 *
 * @param subject a resource, a zone, a path or a node, as the kind says
 * @param detail the service and market of an ancillary series, the party of a flow, and otherwise empty
 */
public record SeriesKey(Kind kind, String subject, String detail) {
    public static final Comparator<SeriesKey> ORDER = Comparator.comparing(SeriesKey::kind)
            .thenComparing(SeriesKey::subject, CodePoints.ORDER)
            .thenComparing(SeriesKey::detail, CodePoints.ORDER);

    private static final Map<AncillaryService, Map<Auction, String>> DETAILS = Arrays.stream(AncillaryService.values())
            .collect(Collectors.toUnmodifiableMap(
                    service -> service,
                    service -> Arrays.stream(Auction.values())
                            .collect(Collectors.toUnmodifiableMap(
                                    auction -> auction, auction -> Keyword.of(service) + " " + Keyword.of(auction)))));

    /** In place of a slot's minutes: as many as the day's intervals have. */
    private static final int INTERVAL = 0;

    public enum Subject {
        RESOURCE,
        ZONE,
        PATH,
        NODE
    }

    public enum Kind {
        METER(Subject.RESOURCE, INTERVAL, Decimals.ENERGY),
        SCHEDULE(Subject.RESOURCE, INTERVAL, Decimals.ENERGY),
        PRICE(Subject.ZONE, INTERVAL, Decimals.PRICE),
        DEC_PRICE(Subject.ZONE, INTERVAL, Decimals.PRICE),
        AWARDED(Subject.RESOURCE, 60, Decimals.ENERGY),
        SELF_PROVIDED(Subject.RESOURCE, 60, Decimals.ENERGY),
        ANCILLARY_PRICE(Subject.ZONE, 60, Decimals.PRICE),
        NET_FLOW(Subject.PATH, 60, Decimals.ENERGY),
        EXISTING_CONTRACT_FLOW(Subject.PATH, 60, Decimals.ENERGY),
        CONGESTION_PRICE(Subject.PATH, 60, Decimals.PRICE),
        DAY_AHEAD_LMP(Subject.NODE, 60, Decimals.PRICE),
        DAY_AHEAD_CONGESTION(Subject.NODE, 60, Decimals.PRICE),
        HOURLY_LMP(Subject.NODE, 60, Decimals.PRICE),
        HOURLY_CONGESTION(Subject.NODE, 60, Decimals.PRICE),
        FIFTEEN_MINUTE_LMP(Subject.NODE, 15, Decimals.PRICE),
        FIFTEEN_MINUTE_CONGESTION(Subject.NODE, 15, Decimals.PRICE),
        FIVE_MINUTE_LMP(Subject.NODE, 5, Decimals.PRICE),
        FIVE_MINUTE_CONGESTION(Subject.NODE, 5, Decimals.PRICE),
        FIFTEEN_MINUTE_DISPATCH(Subject.RESOURCE, INTERVAL, Decimals.ENERGY),
        FIVE_MINUTE_DISPATCH(Subject.RESOURCE, INTERVAL, Decimals.ENERGY);

        private final Subject subject;
        private final int minutes;
        private final int decimals;
        private final int hash = name().hashCode();

        Kind(Subject subject, int minutes, int decimals) {
            this.subject = subject;
            this.minutes = minutes;
            this.decimals = decimals;
        }

        public Subject subject() {
            return subject;
        }

        public int decimals() {
            return decimals;
        }

        /** How many values a series has on the day: one for each hour, each period of its market, or each interval. */
        public int slots(TradingDay day) {
            return day.minutes() / slotMinutes(day);
        }

        public OffsetDateTime startOf(TradingDay day, int slot) {
            return day.startOf(slot * slotMinutes(day) / day.intervalMinutes());
        }

        public int slotMinutes(TradingDay day) {
            return minutes == INTERVAL ? day.intervalMinutes() : minutes;
        }

        /** Prices are public. Every other series is some party's own. */
        public boolean isPrice() {
            return decimals == Decimals.PRICE;
        }

        public SeriesKey of(String subject) {
            return new SeriesKey(this, subject, "");
        }

        public SeriesKey of(String subject, AncillaryService service, Auction auction) {
            return new SeriesKey(
                    this,
                    subject,
                    requireNonNull(requireNonNull(DETAILS.get(service)).get(auction)));
        }

        public SeriesKey of(String path, PartyId party) {
            return new SeriesKey(this, path, party.value());
        }
    }

    @Override
    public String toString() {
        return EnergyMarket.ofPrice(kind)
                .map(market -> (kind == market.price() ? "" : "congestion part of the ") + market.title() + " price at "
                        + subject)
                .orElseGet(() -> (Keyword.of(kind) + " of " + subject + " " + detail).strip());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SeriesKey key
                && kind == key.kind
                && subject.equals(key.subject)
                && detail.equals(key.detail);
    }

    /** A record's own would make names that differ in their last letters collide. */
    @Override
    public int hashCode() {
        return (subject.hashCode() * 1_000_003 + detail.hashCode()) * 31 + kind.hash;
    }
}
