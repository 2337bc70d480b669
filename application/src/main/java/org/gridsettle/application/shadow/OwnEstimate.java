package org.gridsettle.application.shadow;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.estimate.UnitCheck;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.SettledDay;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** The charges that rest on one party's own resources and public prices alone. Each line is the one that a full settlement would give. */
public final class OwnEstimate {
    private final WholeMarket whole;
    private final Days days;
    private final Edition edition;
    private final Calculation calculation;
    private final Map<ChargeType, String> unsetRates = new TreeMap<>(ChargeType.ORDER);
    private final List<String> warnings;
    private final List<DaySummary> summaries = new ArrayList<>();

    private OwnEstimate(WholeMarket whole, Days days, List<String> ofFiles) {
        this.whole = whole;
        this.days = days;
        edition = Tariffs.newestEdition(whole.market(), days.month());
        Calculation full = new Calculation(edition, whole.market(), days.month(), whole::on);
        edition.charges()
                .forEach(charge -> full.unsetRateOf(charge).ifPresent(setting -> unsetRates.put(charge, setting)));
        calculation = full.only(Set.copyOf(charges())::contains);
        warnings = new ArrayList<>(ofFiles);
        warnings.addAll(UnitCheck.of(whole.market(), whole::on, days.first(), days.last()));
        if (whole.days().keySet().stream().noneMatch(days::include)) {
            warnings.add("no file has a row for " + days);
        }
    }

    /** Reads and checks the files. Only the given days need data. */
    public static OwnEstimate read(MarketSource source, Days days, int threads) {
        MarketSource own = new OwnFiles(source);
        requireNodePrices(own, days.month());
        LocalDate from = days.first().minusDays(UnitCheck.DAYS_BEFORE);
        WholeMarket whole = WholeMarket.read(own, date -> !date.isBefore(from) && !date.isAfter(days.last()), threads);
        return new OwnEstimate(whole, days, own.warnings());
    }

    public Market market() {
        return whole.market();
    }

    public Days days() {
        return days;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Those that it works out, in the order in which they are shown. */
    public List<ChargeType> charges() {
        return edition.charges().stream()
                .filter(charge -> isOwn(charge) && !unsetRates.containsKey(charge))
                .toList();
    }

    /** The charges that it leaves out because they rest on other parties' data. */
    public List<ChargeType> chargesOfWholeMarket() {
        return edition.charges().stream().filter(charge -> !isOwn(charge)).toList();
    }

    /** The charges that it leaves out because a rate is not set, each with its setting. */
    public Map<ChargeType, String> chargesWithoutRate() {
        return Collections.unmodifiableMap(unsetRates);
    }

    /** Hands over each day's lines, in order, with the monthly lines among the last day's. They are provisional until this returns. */
    public void settle(Consumer<List<Line>> receiver) {
        Faults faults = new Faults();
        Set<ChargeType> wanted = Set.copyOf(charges());
        summaries.clear();
        for (LocalDate date : days.dates()) {
            faults.attempt(() -> {
                SettledDay day = Refusal.onOverflow(date, () -> calculation.day(date, Inquiry.none()));
                summaries.add(day.summary());
                if (faults.isEmpty()) {
                    Stream<Line> monthly =
                            date.equals(days.last()) ? monthlyLines(Inquiry.none()).stream() : Stream.empty();
                    receiver.accept(Stream.concat(day.lines().stream(), monthly)
                            .filter(line -> wanted.contains(line.chargeType()))
                            .sorted(Line.ORDER)
                            .toList());
                }
            });
        }
        faults.refuseIfAny();
    }

    /** For a line that {@link #settle} gave. */
    public Explanations.Explained explain(Line line) {
        Inquiry inquiry = Inquiry.into(line.party());
        if (line.chargeType().isMonthly()) {
            monthlyLines(inquiry);
        } else {
            calculation.excerpt(
                    line.tradeDate(),
                    line.party(),
                    Set.of(line.key()),
                    subjects -> whole.on(line.tradeDate()),
                    inquiry);
        }
        return new Explanations.Explained(line, inquiry.explain(line, Unfolding.forStaff()), edition.id());
    }

    /** Absent if the location is no resource. */
    public Optional<HourlyProfile> profileOf(String location) {
        return whole.market().hasResource(location)
                ? Optional.of(HourlyProfile.of(whole, location, days))
                : Optional.empty();
    }

    private List<Line> monthlyLines(Inquiry inquiry) {
        return Refusal.onOverflow(days.month(), () -> calculation.monthlyLines(days, summaries, inquiry));
    }

    private boolean isOwn(ChargeType charge) {
        return edition.ruleOf(charge).orElseThrow().scope() == Rule.Scope.PARTY;
    }

    /** Before the results are read, since each of their rows would be refused for this one cause. */
    private static void requireNodePrices(MarketSource source, YearMonth month) {
        Faults faults = new Faults();
        Tariff tariff =
                Tariffs.inForce(StandingData.read(source, faults).market(faults).settings(), month);
        if (!tariff.tables().contains(ResultTable.LMPS)) {
            faults.refuseIfAny();
            throw new Refusal(
                    Fault.absent(
                            "market.csv",
                            "setting",
                            "tariff",
                            month + " is under the " + tariff.name()
                                    + " tariff, and shadow needs one with prices by node; add the row tariff,nodal, or use settle on the whole market"));
        }
    }
}
