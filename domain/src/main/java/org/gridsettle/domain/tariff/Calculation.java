package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.rate.Rate;
import org.gridsettle.domain.rate.RateChange;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;

/** Runs one edition's calculators on one month of a market. Its days may be settled from several threads. */
public final class Calculation {
    private final Edition edition;
    private final Market market;
    private final YearMonth month;
    private final Function<LocalDate, DayResults> results;
    private final MonthTotals totals;
    private final Selection selection;
    private final Predicate<ChargeType> charges;

    /**
     * What would stop a day from being settled.
     *
     * @param prices the intervals or hours of each price that a quantity needs, and that is missing
     */
    public record Trial(Map<SeriesKey, BitSet> prices, List<Fault> otherFaults) {}

    /** Where an excerpt gets a day's results, a table at a time. */
    public interface Source {
        /** At least that table's results for the named resources, zones, paths and nodes, and none for any other. */
        DayResults fetch(ResultTable table, Set<String> subjects);

        /** A source may keep these totals by their name, for later excerpts of the same day, inputs and edition. */
        default HourlyTotals totals(String name, Supplier<HourlyTotals> workOut) {
            return workOut.get();
        }
    }

    public Calculation(Edition edition, Market market, YearMonth month, Function<LocalDate, DayResults> results) {
        this(edition, market, month, results, Selection.all(edition), charge -> true);
    }

    private Calculation(
            Edition edition,
            Market market,
            YearMonth month,
            Function<LocalDate, DayResults> results,
            Selection selection,
            Predicate<ChargeType> charges) {
        this.edition = edition;
        this.market = market;
        this.month = month;
        this.results = results;
        this.selection = selection;
        this.charges = charges;
        totals = new MonthTotals(market, month, results);
    }

    /** The same, with only the calculators that some charges need. It may still yield lines of others. */
    public Calculation only(Predicate<ChargeType> wanted) {
        return new Calculation(
                edition, market, month, results, Selection.of(edition, charges.and(wanted)), charges.and(wanted));
    }

    public SettledDay day(LocalDate date, Inquiry inquiry) {
        return day(date, results.apply(date), inquiry);
    }

    /** For a caller that has the day's results at hand. */
    public SettledDay day(LocalDate date, DayResults ofDay, Inquiry inquiry) {
        return settle(whole(date, ofDay), selection, line -> charges.test(line.chargeType()), inquiry);
    }

    /**
     * Settles only the resources that some of a party's hourly and daily lines rest on, so that explaining them does not
     * cost the whole market's day. The wanted lines are among those that it returns.
     *
     * @param resultsOf the day's results for the named resources, zones and paths
     */
    public List<Line> excerpt(
            LocalDate date,
            PartyId party,
            Set<LineKey> wanted,
            Function<Set<String>, DayResults> resultsOf,
            Inquiry inquiry) {
        return excerptFrom(allAtOnce(resultsOf), date, party, wanted, inquiry);
    }

    /** The same, from a source that is asked only for the tables that the lines turn out to read. */
    public List<Line> excerptFrom(Source source, LocalDate date, PartyId party, Set<LineKey> wanted, Inquiry inquiry) {
        return partOfDayFrom(source, date, party, wanted, inquiry)
                .orElseGet(() -> settle(whole(date, results.apply(date)), neededFor(wanted), wanted::contains, inquiry)
                        .lines());
    }

    /** The same, but absent if the lines rest on the whole market. */
    public Optional<List<Line>> partOfDay(
            LocalDate date,
            PartyId party,
            Set<LineKey> wanted,
            Function<Set<String>, DayResults> resultsOf,
            Inquiry inquiry) {
        return partOfDayFrom(allAtOnce(resultsOf), date, party, wanted, inquiry);
    }

    private static Source allAtOnce(Function<Set<String>, DayResults> resultsOf) {
        Map<Set<String>, DayResults> fetched = new HashMap<>();
        return (table, subjects) -> fetched.computeIfAbsent(subjects, resultsOf);
    }

    private Optional<List<Line>> partOfDayFrom(
            Source source, LocalDate date, PartyId party, Set<LineKey> wanted, Inquiry inquiry) {
        Selection needed = neededFor(wanted);
        try {
            return MarketPart.behind(edition, needed, party, wanted).map(part -> {
                DayData data = new DayData(new PartOfDay(part, market, date, source), date, totals);
                return settle(data, needed, wanted::contains, inquiry).lines();
            });
        } catch (DayData.WholeMarketNeeded wider) {
            return Optional.empty();
        }
    }

    /** Settles the day for its faults, so they cannot differ from what a run would meet. */
    public Trial trial(LocalDate date, DayResults ofDay) {
        Faults faults = new Faults();
        Map<SeriesKey, BitSet> prices = new HashMap<>();
        faults.attempt(() -> prices.putAll(Refusal.onOverflow(date, () -> {
            DayData data = whole(date, ofDay);
            post(data, selection, Day.EVERY_LINE, new DayBook(date, Inquiry.none()), faults);
            return data.missingPrices().slots();
        })));
        return new Trial(prices, faults.listed());
    }

    /** The monthly lines, which stand on the month's last day. It needs the summary of every day, in order. */
    public List<Line> monthlyLines(List<DaySummary> summaries, Inquiry inquiry) {
        return monthlyLines(Days.of(month), summaries, inquiry);
    }

    /** The same, over some days of the month alone. */
    public List<Line> monthlyLines(Days days, List<DaySummary> summaries, Inquiry inquiry) {
        MonthData data = new MonthData(market, days, summaries, totals, inquiry);
        Faults faults = new Faults();
        selection
                .atMonthEnd()
                .forEach(calculator -> faults.attempt(() -> calculator.settleMonth(new Month(data, calculator))));
        faults.refuseIfAny();
        return data.lines().sorted();
    }

    /** Each rate on the first of the month, and on each day that it changes. Refuses if one cannot be worked out. */
    public List<RateChange> rates() {
        return RateChange.over(MarketTime.datesOf(month), this::ratesOn);
    }

    public List<Rate> ratesOn(LocalDate date) {
        DayData standing = new DayData(market, date, DayResults.NONE, totals);
        return selection.atMonthEnd().stream()
                .flatMap(
                        calculator -> calculator
                                .rates(new DayInputs(
                                        standing, Declarations.nameOf(calculator), calculator.readsAtMonthEnd()))
                                .stream())
                .toList();
    }

    /** The setting that a charge reads at the month's end, if it has no value in this month. */
    public Optional<String> unsetRateOf(ChargeType charge) {
        return edition.calculators().stream()
                .filter(calculator -> calculator.charges().contains(charge))
                .flatMap(calculator -> calculator.readsAtMonthEnd().stream())
                .flatMap(input -> input instanceof StandingInput<?> setting
                                && setting.on(market, month.atDay(1)).equals(Optional.empty())
                        ? Stream.of(setting.item())
                        : Stream.empty())
                .findFirst();
    }

    private Selection neededFor(Set<LineKey> lines) {
        return Selection.of(edition, lines.stream().map(LineKey::chargeType).collect(Collectors.toSet())::contains);
    }

    private DayData whole(LocalDate date, DayResults ofDay) {
        UnplacedResults.refuseAny(market, date, ofDay);
        UnplacedResults.refuseUnread(edition, date, ofDay);
        return new DayData(market, date, ofDay, totals);
    }

    private static SettledDay settle(DayData data, Selection selection, Predicate<LineKey> wanted, Inquiry inquiry) {
        DayBook book = new DayBook(data.time().date(), inquiry);
        Faults faults = new Faults();
        post(data, selection, wanted, book, faults);
        faults.attempt(data.missingPrices()::refuseIfAny);
        faults.refuseIfAny();
        return book.close(data.usedOtherDays());
    }

    private static void post(
            DayData data, Selection selection, Predicate<LineKey> wanted, DayBook book, Faults faults) {
        for (ChargeCalculator calculator : selection.eachDay()) {
            Day day =
                    new Day(data, calculator, book, selection.inFull().contains(calculator) ? Day.EVERY_LINE : wanted);
            faults.attempt(() -> calculator.settleDay(day));
        }
    }
}
