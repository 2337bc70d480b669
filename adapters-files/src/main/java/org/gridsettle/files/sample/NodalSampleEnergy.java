package org.gridsettle.files.sample;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.files.sample.NodalFleet.Site;
import org.gridsettle.files.sample.NodalFleet.Technology;
import org.gridsettle.files.table.CsvOutput;

/** The nodal sample's awards, dispatch and readings, in kWh. Each market's quantity is near that of the one before it. */
final class NodalSampleEnergy {
    static final List<AncillaryService> SERVICES = List.of(
            AncillaryService.REG_UP, AncillaryService.REG_DOWN, AncillaryService.SPIN, AncillaryService.NON_SPIN);

    /** Each clock hour's output, in percent of capacity. */
    private static final List<Integer> SOLAR =
            List.of(0, 0, 0, 0, 0, 0, 8, 38, 70, 88, 95, 98, 98, 96, 92, 84, 68, 42, 12, 0, 0, 0, 0, 0);

    /** A battery charges at midday, and gives back a little less in the evening. */
    private static final List<Integer> BATTERY =
            List.of(0, 0, 0, 0, 0, 0, 0, 0, 0, -50, -90, -90, -90, -80, 0, 0, 0, 40, 90, 90, 90, 40, 0, 0);

    private static final int INTERVALS = 60 / NodalSampleSize.INTERVAL_MINUTES;
    private static final int INTERVALS_PER_QUARTER = INTERVALS / 4;
    private static final int KWH_DECIMALS = 3;
    private static final int MOST_ANCILLARY_PROVIDERS = 30;
    private static final byte[] ACTUAL = BulkRows.bytes(",");
    private static final byte[] ESTIMATED = BulkRows.bytes(",estimated");

    private final List<Hour> hours;
    private final List<Site> all;
    private final List<Site> written;
    private final SampleNoise ofDayAhead;
    private final SampleNoise ofFifteen;
    private final SampleNoise ofFive;
    private final SampleNoise ofMeter;

    /** The whole fleet decides what the gas plants must make, even if only some sites are {@code written}. */
    NodalSampleEnergy(List<Hour> hours, List<Site> all, List<Site> written, SampleNoise noise) {
        this.hours = hours;
        this.all = all;
        this.written = written;
        ofDayAhead = noise.of(1);
        ofFifteen = noise.of(2);
        ofFive = noise.of(3);
        ofMeter = noise.of(4);
    }

    void writeSchedules(BulkRows rows) {
        byte[][] keys = keys(written, "");
        for (Hour hour : hours) {
            long[] awards = awards(hour);
            byte[] period = period(hour, 0, INTERVALS);
            for (int i = 0; i < keys.length; i++) {
                rows.text(keys[i])
                        .text(period)
                        .number(awards[written.get(i).index()] * INTERVALS, KWH_DECIMALS)
                        .endRow();
            }
        }
    }

    /** Imports and exports are dispatched every 15 minutes, and generators every 5 as well. */
    void writeDispatch(BulkRows rows) {
        List<Site> quarterly = written.stream()
                .filter(site -> site.technology() != Technology.LOAD)
                .toList();
        List<Site> generators =
                written.stream().filter(NodalSampleEnergy::isGenerator).toList();
        byte[][] quarterlyKeys = keys(quarterly, "," + Keyword.of(EnergyMarket.FIFTEEN_MINUTE));
        byte[][] generatorKeys = keys(generators, "," + Keyword.of(EnergyMarket.FIVE_MINUTE));
        for (Hour hour : hours) {
            long[] awards = awards(hour);
            for (int interval = 0; interval < INTERVALS; interval++) {
                long time = timeOf(hour, interval);
                if (interval % INTERVALS_PER_QUARTER == 0) {
                    byte[] quarter = period(hour, interval, INTERVALS_PER_QUARTER);
                    for (int i = 0; i < quarterlyKeys.length; i++) {
                        long kwh = fifteenMinute(quarterly.get(i), awards, time) * INTERVALS_PER_QUARTER;
                        rows.text(quarterlyKeys[i])
                                .text(quarter)
                                .number(kwh, KWH_DECIMALS)
                                .endRow();
                    }
                }
                byte[] period = period(hour, interval, 1);
                for (int i = 0; i < generatorKeys.length; i++) {
                    long kwh = fiveMinute(generators.get(i), awards, time);
                    rows.text(generatorKeys[i])
                            .text(period)
                            .number(kwh, KWH_DECIMALS)
                            .endRow();
                }
            }
        }
    }

    void writeMeter(BulkRows rows) {
        byte[][] keys = keys(written, "");
        for (Hour hour : hours) {
            long[] awards = awards(hour);
            // One meter is silent for an hour on the 9th, and sends estimates for an hour on the 10th.
            int troubledOn = hour.number() == 15 ? hour.start().getDayOfMonth() : 0;
            for (int interval = 0; interval < INTERVALS; interval++) {
                long time = timeOf(hour, interval);
                byte[] period = period(hour, interval, 1);
                for (int i = 0; i < keys.length; i++) {
                    Site site = written.get(i);
                    int trouble =
                            troubledOn > 0 && site.unit().id().equals(SampleParticipants.LATE_METER) ? troubledOn : 0;
                    long kwh = varied(fiveMinute(site, awards, time), ofMeter.within(12, site.index(), time));
                    if (trouble != 9) {
                        rows.text(keys[i])
                                .text(period)
                                .number(kwh, KWH_DECIMALS)
                                .text(trouble == 10 ? ESTIMATED : ACTUAL)
                                .endRow();
                    }
                }
            }
        }
    }

    void writeAncillary(CsvOutput csv) {
        List<Site> providers = written.stream()
                .filter(site -> site.technology() == Technology.BATTERY || site.technology() == Technology.GAS)
                .filter(site -> !site.unit().party().equals(SampleParticipants.BLACK_STARTER))
                .limit(MOST_ANCILLARY_PROVIDERS)
                .toList();
        for (Hour hour : hours) {
            for (Site site : providers) {
                long megawatts = site.unit().megawatts();
                for (AncillaryService service : SERVICES) {
                    long time = timeOf(hour, 1 + SERVICES.indexOf(service));
                    csv.row(
                            site.unit().id(),
                            hour.start(),
                            Keyword.of(service),
                            "day_ahead",
                            BigDecimal.valueOf(
                                    megawatts * (20 + ofDayAhead.within(8, site.index(), time)), KWH_DECIMALS),
                            service == AncillaryService.SPIN ? BigDecimal.valueOf(megawatts * 10, KWH_DECIMALS) : null);
                }
            }
        }
    }

    /** Each site's day-ahead energy in one interval of the hour. Gas makes what the others leave, and 1% for losses. */
    private long[] awards(Hour hour) {
        long[] kwh = new long[all.size()];
        long unmet = 0;
        long gasMegawatts = 0;
        for (Site site : all) {
            long usual = site.unit().megawatts() * 10L * percentOf(site.technology(), hour) / INTERVALS;
            long own = varied(usual, ofDayAhead.within(20, site.index(), timeOf(hour, 0)));
            kwh[site.index()] = own;
            if (site.isPriced()) {
                unmet += site.unit().type().supplies() ? -own : own * 101 / 100;
            }
            gasMegawatts += site.technology() == Technology.GAS ? site.unit().megawatts() : 0;
        }
        for (Site site : all) {
            if (site.technology() == Technology.GAS) {
                kwh[site.index()] = Math.max(0, unmet) * site.unit().megawatts() / gasMegawatts;
            }
        }
        return kwh;
    }

    private static int percentOf(Technology technology, Hour hour) {
        return switch (technology) {
            case LOAD -> SampleTrading.shape(hour) * 4 / 5;
            case EXPORT -> 50;
            case IMPORT -> SampleTrading.shape(hour) * 3 / 4;
            case SOLAR -> SOLAR.get(hour.start().getHour());
            case BATTERY -> BATTERY.get(hour.start().getHour());
            case GAS -> 0;
        };
    }

    /** In one interval of the quarter. */
    private long fifteenMinute(Site site, long[] awards, long time) {
        long award = awards[site.index()];
        return site.technology() == Technology.LOAD
                ? award
                : varied(award, ofFifteen.within(40, site.index(), time / INTERVALS_PER_QUARTER));
    }

    private long fiveMinute(Site site, long[] awards, long time) {
        long quarterly = fifteenMinute(site, awards, time);
        return isGenerator(site) ? varied(quarterly, ofFive.within(20, site.index(), time)) : quarterly;
    }

    private static boolean isGenerator(Site site) {
        return site.unit().type() == ResourceType.GENERATOR;
    }

    private static long varied(long kwh, long thousandths) {
        return kwh * (1000 + thousandths) / 1000;
    }

    /** In intervals since 1970. */
    private static long timeOf(Hour hour, int interval) {
        return hour.start().toEpochSecond() / (60 * NodalSampleSize.INTERVAL_MINUTES) + interval;
    }

    private static byte[] period(Hour hour, int firstInterval, int intervals) {
        return BulkRows.bytes("," + hour.start().plusMinutes((long) firstInterval * NodalSampleSize.INTERVAL_MINUTES)
                + "," + intervals * NodalSampleSize.INTERVAL_MINUTES);
    }

    private static byte[][] keys(List<Site> sites, String market) {
        return sites.stream()
                .map(site -> BulkRows.bytes(site.unit().id() + market))
                .toArray(byte[][]::new);
    }
}
