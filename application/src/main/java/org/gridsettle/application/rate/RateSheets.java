package org.gridsettle.application.rate;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.publication.Approvals;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.rate.Rate;
import org.gridsettle.domain.rate.RateChange;
import org.gridsettle.domain.ratemaking.gmc.GmcYear;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;
import org.jspecify.annotations.Nullable;

/** The rates of any day, their history and their working. */
public record RateSheets(Inputs inputs, Approvals approvals) {

    private static final int MOST_YEARS = 20;
    private static final Set<Table> OF_RATES = Set.of(Table.TRANSMISSION, Table.GMC_BUDGET, Table.GMC_SERVICES);

    /** The history is from a day, which is 1 January of the year before unless given. */
    public Report sheet(Caller caller, @Nullable LocalDate given, @Nullable LocalDate since) {
        Market market = marketFor(caller);
        LocalDate day = given == null ? inputs.today() : given;
        LocalDate first = since == null ? LocalDate.of(day.getYear() - 1, 1, 1) : since;
        if (first.isAfter(day) || first.isBefore(day.minusYears(MOST_YEARS))) {
            throw Declined.malformed(
                    "The history starts on or before " + day + ", and at most " + MOST_YEARS + " years before.");
        }
        Sheet.Draft now = Sheet.named("rates", "In force on " + day + " ($/MWh)", "rate subject value");
        ratesFor(caller, market, day).forEach(rate -> now.row(rate.name(), rate.subject(), rate.value()));
        Sheet.Draft history =
                Sheet.named("history", "Each change since " + first + " ($/MWh)", "from rate subject value");
        RateChange.over(first.datesUntil(day.plusDays(1)).toList(), date -> ratesFor(caller, market, date))
                .forEach(change -> history.row(change.from(), change.rate(), change.subject(), change.value()));
        return new Report(
                market.settings().name(),
                "Rate sheet, " + day,
                List.of(),
                List.of(now.done(), history.done()),
                List.of());
    }

    /** A participant gets the GMC's working, and a PTO that of the rates which rest on its own filing alone. */
    public Explanation explain(Caller caller, String name, String subject, @Nullable LocalDate given) {
        LocalDate day = given == null ? inputs.today() : given;
        Rate rate = ratesFor(caller, marketFor(caller), day).stream()
                .filter(each ->
                        each.name().equalsIgnoreCase(name) && each.subject().equals(subject))
                .findAny()
                .orElseThrow(() -> Declined.notFound("rate " + (name + " " + subject).strip() + " on " + day));
        boolean restsOnOthers = !subject.isEmpty() && !(isOwn(caller, rate) && rate.restsOnOneFiling());
        return caller.isStaff() || !restsOnOthers
                ? Unfolding.forStaff().of(rate.figure())
                : Unfolding.sealed(rate.figure());
    }

    private static List<Rate> ratesFor(Caller caller, Market market, LocalDate day) {
        YearMonth month = YearMonth.from(day);
        // A year that awaits its budget still has its other rates.
        List<Rate> rates = GmcYear.followsBudget(market, month)
                ? Rate.knownOn(market, day)
                : new Calculation(Tariffs.newestEdition(market, month), market, month, date -> DayResults.NONE)
                        .ratesOn(day);
        return rates.stream()
                .filter(rate -> caller.isStaff() || !rate.name().equals(Rate.UTILITY_SPECIFIC) || isOwn(caller, rate))
                .toList();
    }

    private static boolean isOwn(Caller caller, Rate rate) {
        return caller.parties().contains(new PartyId(rate.subject()));
    }

    /** Staff see the newest inputs. Participants see only what a publication or a proceeding has approved. */
    private Market marketFor(Caller caller) {
        caller.scope(null);
        Snapshot newest = inputs.newest();
        if (caller.isStaff()) {
            return newest.market();
        }
        long published = approvals.latestPublishedVersion();
        Predicate<StandingEntry> isRate = entry -> OF_RATES.contains(entry.table())
                || entry.sensitivity().equals(Optional.of(StandingEntry.Sensitive.RATE_SETTING));
        Map<Long, Boolean> enacted = new HashMap<>();
        Map<List<Object>, StandingEntry> entries = new LinkedHashMap<>();
        Stream.concat(
                        inputs.at(published).entries().stream().filter(isRate),
                        newest.entries().stream()
                                .filter(entry -> !isRate.test(entry)
                                        || enacted.computeIfAbsent(
                                                entry.version(),
                                                version -> inputs.versions()
                                                                .find(version)
                                                                .orElseThrow()
                                                                .mode()
                                                        == InputVersion.Mode.PROCEEDING)))
                .forEach(entry -> entries.put(List.of(entry.table(), entry.key()), entry));
        try {
            return StandingEntry.market(entries.values());
        } catch (Refusal doesNotFit) {
            // What was enacted rests on rows that no approver has released yet, and their faults are not for
            // participants.
            return inputs.at(published).market();
        }
    }
}
