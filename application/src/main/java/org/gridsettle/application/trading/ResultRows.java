package org.gridsettle.application.trading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Measure;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.table.TablesInUse;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.domain.trading.SeriesKey.Kind;
import org.jspecify.annotations.Nullable;

/** What a row of each timed table means. Each method checks a row, and returns how to enter it into its day. */
final class ResultRows {
    /** Called only for a row that is sound and has a place. */
    interface Entry {
        void into(DayResultsBuilder day, RowPeriod place);
    }

    private final Market market;
    private final TablesInUse inUse;

    ResultRows(Market market) {
        this.market = market;
        inUse = new TablesInUse(market.settings());
    }

    Entry check(Table table, Row row, @Nullable RowPeriod place) {
        if (place != null && !inUse.on(place.date()).contains(table)) {
            row.reject(
                    Column.INTERVAL_START,
                    YearMonth.from(place.date()) + " is under the "
                            + market.settings().tariffs().inForce(YearMonth.from(place.date()))
                            + " tariff, which does not use " + table.fileName());
        }
        return switch (table) {
            case METER -> energy(Kind.METER, row, place);
            case SCHEDULES -> energy(Kind.SCHEDULE, row, place);
            case INSTRUCTIONS -> instruction(row, place);
            case PRICES -> price(row, place);
            case ANCILLARY -> ancillary(row, place);
            case ANCILLARY_PRICES ->
                hourlyPrice(Kind.ANCILLARY_PRICE.of(zone(row, Column.ZONE), service(row), auction(row)), row);
            case FLOWS -> flow(row);
            case CONGESTION_PRICES -> hourlyPrice(Kind.CONGESTION_PRICE.of(row.identifier(Column.PATH)), row);
            case MUST_OFFER -> mustOffer(row, place);
            case LMPS -> NodalRows.price(row, place);
            case DISPATCH -> NodalRows.dispatch(row, place, resource(row, place));
            default -> throw new IllegalArgumentException(table + " is standing data");
        };
    }

    private Entry energy(Kind kind, Row row, @Nullable RowPeriod place) {
        resource(row, place);
        if (kind == Kind.METER && !row.has(Column.MWH)) {
            return (day, at) -> day.miss(kind.of(row.raw(Column.RESOURCE)), at);
        }
        long mwh = row.units(Column.MWH, Measure.ENERGY);
        boolean estimated = row.isSecondOf(Column.QUALITY, "actual", "estimated");
        return (day, at) -> {
            Readings readings = day.readings(kind.of(row.raw(Column.RESOURCE)));
            int interval = at.firstInterval();
            for (long part : at.day().spread(at.span(), mwh)) {
                if (estimated) {
                    readings.markEstimated(interval);
                }
                readings.add(interval++, part);
            }
        };
    }

    private Entry instruction(Row row, @Nullable RowPeriod place) {
        Resource resource = resource(row, place);
        row.require(
                resource == null || resource.type() != ResourceType.ONSITE_LOAD,
                Column.RESOURCE,
                "an onsite_load takes no instructions");
        Instruction.Kind kind = row.keyword(Column.KIND, Instruction.Kind.class);
        long mwh = row.units(Column.MWH, Measure.ENERGY);
        if (kind.needsPrice() && !row.has(Column.PRICE)) {
            row.reject(Column.PRICE, "an instruction of kind " + Keyword.of(kind) + " needs a price");
        }
        BigDecimal price = row.has(Column.PRICE) ? row.number(Column.PRICE, Measure.PRICE) : null;
        return (day, at) -> {
            int interval = at.firstInterval();
            for (long part : at.day().spread(at.span(), mwh)) {
                day.add(new Instruction(requireNonNull(resource).id(), kind, interval++, part, price));
            }
        };
    }

    private Entry price(Row row, @Nullable RowPeriod place) {
        String zone = zone(row, Column.ZONE);
        long price = row.units(Column.PRICE, Measure.PRICE);
        long decPrice = row.unitsOr(Column.DEC_PRICE, Measure.PRICE, price);
        int length = place == null ? Span.STEP_MINUTES : place.day().intervalMinutes();
        if (place != null
                && (place.span().startMinute() % length != 0 || place.span().minutes() % length != 0)) {
            row.reject(
                    place.span().minutes() % length != 0 ? Column.MINUTES : Column.INTERVAL_START,
                    "the row covers only part of a " + length + "-minute interval" + cureFor(place.span(), length));
        }
        return new PriceEntry(Map.of(Kind.PRICE.of(zone), price, Kind.DEC_PRICE.of(zone), decPrice));
    }

    /** For prices that are published at another length than the market settles in. */
    private static String cureFor(Span row, int length) {
        int minutes = row.minutes();
        return MarketTime.INTERVAL_LENGTHS.contains(minutes)
                        && minutes % length != 0
                        && row.startMinute() % minutes == 0
                ? "; for " + minutes + "-minute prices, set interval_minutes to " + minutes
                        + (minutes == Span.STEP_MINUTES ? "" : " or 5")
                        + " in market.csv before any results are stored, or give one price for each " + length
                        + " minutes"
                : "";
    }

    private Entry ancillary(Row row, @Nullable RowPeriod place) {
        resource(row, place);
        AncillaryService service = service(row);
        Auction auction = auction(row);
        long awarded = row.unitsOr(Column.AWARDED_MW, Measure.ENERGY, 0);
        long selfProvided = row.unitsOr(Column.SELF_PROVIDED_MW, Measure.ENERGY, 0);
        return (day, at) -> {
            day.readings(Kind.AWARDED.of(row.raw(Column.RESOURCE), service, auction))
                    .add(at.hourIndex(), awarded);
            day.readings(Kind.SELF_PROVIDED.of(row.raw(Column.RESOURCE), service, auction))
                    .add(at.hourIndex(), selfProvided);
        };
    }

    private static Entry hourlyPrice(SeriesKey key, Row row) {
        long price = row.units(Column.PRICE, Measure.PRICE);
        return new PriceEntry(Map.of(key, price));
    }

    private Entry flow(Row row) {
        PartyId party = new PartyId(row.identifier(Column.PARTY));
        if (!market.hasParty(party)) {
            row.rejectUnknown(Column.PARTY, "expected a party of parties.csv", market.parties());
        }
        String path = row.identifier(Column.PATH);
        long mwh = row.units(Column.MWH, Measure.ENERGY);
        boolean existingContract = row.flag(Column.EXISTING_CONTRACT);
        // Both series cover the hour, so that a later import replaces both.
        return (day, at) -> {
            day.readings(Kind.NET_FLOW.of(path, party)).add(at.hourIndex(), existingContract ? 0 : mwh);
            day.readings(Kind.EXISTING_CONTRACT_FLOW.of(path, party)).add(at.hourIndex(), existingContract ? mwh : 0);
        };
    }

    private Entry mustOffer(Row row, @Nullable RowPeriod place) {
        Resource unit = resource(row, place);
        MustOffer.Cause cause = row.keyword(Column.CAUSE, MustOffer.Cause.class);
        row.require(
                cause != MustOffer.Cause.ZONAL || row.has(Column.CONSTRAINED_ZONE),
                Column.CONSTRAINED_ZONE,
                "a zonal row needs a constrained_zone");
        if (cause == MustOffer.Cause.LOCAL
                && unit != null
                && place != null
                && unit.serviceArea() == null
                && market.sharesOn(Share.Kind.UNIT, unit.id(), place.date()).isEmpty()) {
            row.reject(
                    Column.CAUSE,
                    "no PTO would bear this cost: " + unit.id()
                            + " has neither a service_area nor unit shares in shares.csv");
        }
        MustOffer.Terms terms = new MustOffer.Terms(
                cause,
                row.has(Column.CONSTRAINED_ZONE) ? zone(row, Column.CONSTRAINED_ZONE) : null,
                row.notNegative(Column.MIN_LOAD_MW, Measure.ENERGY),
                row.notNegative(Column.HEAT_RATE, Measure.FACTOR),
                row.number(Column.GAS_PRICE, Measure.PRICE),
                row.has(Column.AVOIDED_COST)
                        ? row.notNegative(Column.AVOIDED_COST, Measure.PRICE)
                        : BigDecimal.valueOf(0, Decimals.PRICE),
                row.flag(Column.REAL_TIME));
        return (day, at) -> {
            int interval = at.firstInterval();
            for (long minutes : at.day().overlaps(at.span())) {
                day.add(new MustOffer(requireNonNull(unit).id(), interval++, Math.toIntExact(minutes), terms));
            }
        };
    }

    private @Nullable Resource resource(Row row, @Nullable RowPeriod place) {
        String id = row.raw(Column.RESOURCE);
        Resource resource = place == null ? null : market.resourceOn(id, place.date());
        if (resource == null && !market.hasResource(id)) {
            row.rejectUnknown(Column.RESOURCE, "expected a resource of resources.csv", market.resourceIds());
        } else if (resource == null && place != null) {
            row.reject(
                    Column.INTERVAL_START,
                    "trading day " + place.date() + " is outside the dates of " + id + " in resources.csv");
        }
        return resource;
    }

    private String zone(Row row, Column column) {
        row.requireAmong(market.zones(), column, "expected a zone that some resource has");
        return row.raw(column);
    }

    private static AncillaryService service(Row row) {
        return row.keyword(Column.SERVICE, AncillaryService.class);
    }

    private static Auction auction(Row row) {
        return row.keyword(Column.MARKET, Auction.class);
    }
}
