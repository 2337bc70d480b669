package org.gridsettle.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.gridsettle.domain.fixture.SampleCalculator.LEVY;
import static org.gridsettle.domain.fixture.SampleCalculator.REBATE;
import static org.gridsettle.domain.fixture.SampleCalculator.TOLL;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.fixture.SampleCalculator;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A calculator can reach only what it declares, so a re-run cannot overlook anything that a line rests on. */
class DeclarationsTest {
    private static final Determinant TRIPS = new Determinant("TRIPS", "trips");
    private static final PartyId A = new PartyId("A");
    private static final SeriesKey PRICE = SeriesKey.Kind.PRICE.of("Z");
    private static final DerivedInput<Tally<PartyId>> NOBODY =
            new DerivedInput<>("nobody", List.of(), day -> Tally.byParty());

    /** It makes the sample's readings and schedules a part of the tariff, and adds up what the others may ask for. */
    private final SampleCalculator neighbour = new SampleCalculator()
            .readingEachDay(ResultTable.METER, ResultTable.SCHEDULES)
            .addingUp(TRIPS);

    static Stream<Arguments> readingsOfADay() {
        return Stream.of(
                onDay(StandingInput.ROLES, "parties.csv", day -> day.read(StandingInput.ROLES)),
                onDay(StandingInput.RESOURCES, "resources.csv", day -> day.resource("LA")),
                onDay(
                        StandingInput.shares(Share.Kind.PATH),
                        "shares.csv path",
                        day -> day.owners(Share.Kind.PATH, "P")),
                onDay(NOBODY, "nobody", day -> day.read(NOBODY)),
                onDay(NOBODY, "nobody", day -> day.sumOverMonth(NOBODY)),
                onDay(ResultTable.METER, "METER", day -> day.series(SeriesKey.Kind.METER.of("LA"))),
                onDay(ResultTable.SCHEDULES, "SCHEDULES", day -> day.readings(SeriesKey.Kind.SCHEDULE.of("LA"))),
                onDay(ResultTable.FLOWS, "FLOWS", day -> day.forEachSeries(SeriesKey.Kind.NET_FLOW, (key, mwh) -> {})),
                onDay(ResultTable.PRICES, "PRICES", day -> day.prices(PRICE)),
                onDay(ResultTable.INSTRUCTIONS, "INSTRUCTIONS", Day::instructions),
                onDay(ResultTable.MUST_OFFER, "MUST_OFFER", Day::mustOffers),
                onDay(Input.Lines.POSTED_EARLIER, "POSTED_EARLIER", Day::allHourlyLines),
                onDay(Input.Lines.POSTED_EARLIER, "POSTED_EARLIER", day -> day.postedByHour(List.of(TOLL))));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("readingsOfADay")
    void aDaysInputCanBeReadOnlyOnceItIsDeclared(Input input, String name, Consumer<Day> reading) {
        SampleCalculator calculator = new SampleCalculator().eachDay(reading);

        assertThatIllegalStateException()
                .isThrownBy(marketWith(calculator)::dayLines)
                .withMessage("SampleCalculator has not declared " + name);
        assertThat(marketWith(calculator.readingEachDay(input)).dayLines().all())
                .isEmpty();
    }

    static Stream<Arguments> readingsOfAMonth() {
        return Stream.of(
                onMonth(TRIPS, "TRIPS", month -> month.byLocation(TRIPS)),
                onMonth(TRIPS, "TRIPS", month -> month.everywhere(TRIPS)),
                onMonth(TRIPS, "TRIPS", month -> month.items(TRIPS, DAY)),
                onMonth(StandingInput.ROLES, "parties.csv", month -> month.partiesWithRole(Party.Role.SC)),
                onMonth(
                        StandingInput.adjustments(Adjustment.Kind.PENALTY),
                        "adjustments.csv penalty",
                        month -> month.adjustments(Adjustment.Kind.PENALTY)),
                onMonth(
                        StandingInput.FERC_FEE_RATE,
                        "market.csv ferc_fee_rate",
                        month -> month.onFirstDay().read(StandingInput.FERC_FEE_RATE)));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("readingsOfAMonth")
    void aMonthsInputCanBeReadOnlyOnceItIsDeclared(Input input, String name, Consumer<Month> reading) {
        SampleCalculator calculator = new SampleCalculator().atMonthEnd(reading);

        assertThatIllegalStateException()
                .isThrownBy(marketWith(calculator)::monthlyLines)
                .withMessage("SampleCalculator has not declared " + name);
        assertThat(marketWith(calculator.readingAtMonthEnd(input))
                        .monthlyLines()
                        .all())
                .isEmpty();
    }

    static Stream<Arguments> writingsOfADay() {
        return Stream.of(
                writing("TOLL", day -> day.hourly(TOLL, day.hours().get(0))),
                writing("REBATE", day -> day.daily(REBATE)),
                writing("LEVY", day -> day.towardMonth(LEVY, day.hours().get(0), "Z")),
                writing("TRIPS", day -> day.add(TRIPS, A, Figure.ONE)),
                writing("TRIPS", day -> day.add(TRIPS, "Z", Tally.byParty())),
                writing("TRIPS", day -> day.addItem(TRIPS, "Z", A, "by road", List.of(Figure.ONE))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("writingsOfADay")
    void aCalculatorCannotPostOrAddUpWhatIsNotItsOwn(String name, Consumer<Day> writing) {
        assertThatIllegalStateException()
                .isThrownBy(marketWith(new SampleCalculator().eachDay(writing))::dayLines)
                .withMessage("SampleCalculator has not declared " + name);
    }

    @Test
    void aCalculatorCannotPostAMonthlyChargeThatIsNotItsOwn() {
        assertThatIllegalStateException()
                .isThrownBy(marketWith(new SampleCalculator().atMonthEnd(month -> month.monthly(LEVY)))::monthlyLines)
                .withMessage("SampleCalculator has not declared LEVY");
    }

    @Test
    void declaringOneKindOfShareOpensNoOther() {
        SampleCalculator calculator = new SampleCalculator()
                .readingEachDay(StandingInput.shares(Share.Kind.PATH))
                .eachDay(day -> day.owners(Share.Kind.POINT, "P"));

        assertThatIllegalStateException()
                .isThrownBy(marketWith(calculator)::dayLines)
                .withMessage("SampleCalculator has not declared shares.csv point");
    }

    @Test
    void whatIsDeclaredForEachDayIsNotOpenAtTheMonthsEnd() {
        SampleCalculator calculator = new SampleCalculator()
                .readingEachDay(StandingInput.FILINGS)
                .atMonthEnd(month -> month.on(DAY).read(StandingInput.FILINGS));

        assertThatIllegalStateException()
                .isThrownBy(marketWith(calculator)::monthlyLines)
                .withMessage("SampleCalculator has not declared transmission.csv");
    }

    @Test
    void aDerivedInputCannotBorrowItsReadersDeclarations() {
        DerivedInput<Object> roles = new DerivedInput<>("roles", List.of(), day -> day.read(StandingInput.ROLES));
        SampleCalculator calculator = new SampleCalculator()
                .readingEachDay(roles, StandingInput.ROLES)
                .eachDay(day -> day.read(roles));

        assertThatIllegalStateException()
                .isThrownBy(marketWith(calculator)::dayLines)
                .withMessage("roles has not declared parties.csv");
    }

    @Test
    void aDerivedInputIsWorkedOutOnceADayHoweverManyReadIt() {
        List<LocalDate> workedOut = new ArrayList<>();
        DerivedInput<Boolean> counted = new DerivedInput<>("counted", List.of(), day -> workedOut.add(day.date()));
        Supplier<SampleCalculator> reader =
                () -> new SampleCalculator().readingEachDay(counted).eachDay(day -> day.read(counted));

        new SampleMarket()
                .under(Edition.first("sample", neighbour, reader.get(), reader.get()))
                .summaries(Inquiry.none());

        assertThat(workedOut).containsExactly(DAY, NEXT_DAY);
    }

    @Test
    void aTariffReadsARateOfItsOwnFromTheSettings() {
        StandingInput<Optional<BigDecimal>> rate = StandingInput.monthlyRate("levy_rate");
        SampleMarket market = marketWith(new SampleCalculator(LEVY)
                .readingAtMonthEnd(rate)
                .atMonthEnd(month -> month.onFirstDay()
                        .read(rate)
                        .ifPresent(
                                perMwh -> month.monthly(LEVY).postStatingRate(A, Figure.of(4), Figure.given(perMwh)))));

        assertThat(market.monthlyLines().all()).isEmpty();
        market.settings().tariffRate("levy_rate", "0.5");
        assertThat(market.monthlyLines().priced(LEVY)).containsExactly("A 4 × 0.5 = 2.00");
    }

    private SampleMarket marketWith(ChargeCalculator calculator) {
        return new SampleMarket().under(Edition.first("sample", neighbour, calculator));
    }

    private static Arguments onDay(Input input, String name, Consumer<Day> reading) {
        return arguments(input, name, reading);
    }

    private static Arguments onMonth(Input input, String name, Consumer<Month> reading) {
        return arguments(input, name, reading);
    }

    private static Arguments writing(String name, Consumer<Day> writing) {
        return arguments(name, writing);
    }
}
