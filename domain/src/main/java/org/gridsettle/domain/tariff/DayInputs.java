package org.gridsettle.domain.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** One trading day's inputs, as far as their reader has declared them. To read any other is an error. */
public sealed class DayInputs permits Day {
    private final DayData data;
    private final String reader;
    private final List<Input> declared;

    /** Works out some parties' energy, hour by hour. */
    public interface EnergyOfParties {
        Function<Hour, Tally<PartyId>> of(Predicate<PartyId> parties);
    }

    DayInputs(DayData data, String reader, List<Input> declared) {
        this.data = data;
        this.reader = reader;
        this.declared = declared;
    }

    public TradingDay time() {
        return data.time();
    }

    public LocalDate date() {
        return time().date();
    }

    public List<Hour> hours() {
        return time().hours();
    }

    public <T> T read(StandingInput<T> input) {
        require(input);
        return data.value(input);
    }

    public <T> T read(DerivedInput<T> input) {
        require(input);
        return data.value(input);
    }

    /** A resource that has results on the day, and so is in force. */
    public Resource resource(String id) {
        return requireNonNull(read(StandingInput.RESOURCES).get(id));
    }

    /** The shares of a path, a point or a unit, as weights. */
    public Tally<PartyId> owners(Share.Kind kind, String subject) {
        Tally<PartyId> owners = Tally.byParty();
        read(StandingInput.shares(kind))
                .getOrDefault(subject, Map.of())
                .forEach((party, fraction) -> owners.add(party, Figure.given(fraction, "share", subject, party)));
        return owners;
    }

    /** Absent if the day has none of it. */
    public @Nullable Readings series(SeriesKey key) {
        return resultsWith(key).series().get(key);
    }

    /** All gaps if the day has none of it. */
    public Readings readings(SeriesKey key) {
        return resultsWith(key).readings(key, time());
    }

    /** In no order. */
    public void forEachSeries(SeriesKey.Kind kind, BiConsumer<SeriesKey, Readings> action) {
        results(ResultTable.of(kind)).series().forEach((key, readings) -> {
            if (key.kind() == kind) {
                action.accept(key, readings);
            }
        });
    }

    public List<Instruction> instructions() {
        return results(ResultTable.INSTRUCTIONS).instructions();
    }

    public List<MustOffer> mustOffers() {
        return results(ResultTable.MUST_OFFER).mustOffers();
    }

    public PriceSeries prices(SeriesKey key) {
        require(ResultTable.of(key.kind()));
        return new PriceSeries(data, key);
    }

    /** Every party's energy of one name in a zone. An explanation works out its own party's, and may have the others' from an earlier one. */
    public Function<Hour, Tally<PartyId>> energyIn(String zone, String name, EnergyOfParties energy) {
        return data.energyIn(zone, name, energy);
    }

    /** A day that reads this depends on all the month's others, and is kept only while none of them changes. */
    public Tally<PartyId> sumOverMonth(DerivedInput<Tally<PartyId>> ofEachDay) {
        require(ofEachDay);
        return data.sumOverMonth(ofEachDay);
    }

    /** False while one line is being explained from a part of the market. */
    public boolean hasWholeMarket() {
        return data.hasWholeMarket();
    }

    /** To be called before a line goes beyond its rule's {@link Rule.Scope}, as when a zone has no Demand of its own. */
    public void requireWholeMarket() {
        data.requireWholeMarket();
    }

    final void require(Input input) {
        Declarations.require(declared, input, reader);
    }

    private DayResults resultsWith(SeriesKey key) {
        require(ResultTable.of(key.kind()));
        return data.resultsWith(key);
    }

    private DayResults results(ResultTable table) {
        require(table);
        return data.results(table);
    }
}
