package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.Market;

/**
 * One version of a tariff's rules: its calculators, in the order in which they run. A corrected formula replaces one
 * calculator in a new edition, which shares the rest.
 *
 * @param change a sentence for participants on how it differs from the edition before, or empty for the first
 */
public record Edition(EditionId id, String change, List<ChargeCalculator> calculators) {
    public Edition {
        calculators = List.copyOf(calculators);
        Set<String> posted = new HashSet<>();
        for (ChargeCalculator calculator : calculators) {
            for (Rule rule : calculator.rules()) {
                if (!posted.add(rule.charge().name())) {
                    throw new IllegalArgumentException(id + " has two rules for " + rule.charge());
                }
            }
            Declarations.requireReadable(calculator, calculators);
        }
    }

    public static Edition first(String tariff, ChargeCalculator... calculators) {
        return new Edition(new EditionId(tariff, 1), "", List.of(calculators));
    }

    /** The next edition, in which one calculator takes the place of those that post its charges. */
    public Edition replacing(ChargeCalculator corrected, String why) {
        List<ChargeCalculator> next = calculators.stream()
                .map(old -> Collections.disjoint(old.charges(), corrected.charges()) ? old : corrected)
                .distinct()
                .toList();
        Edition edition = followedBy(next, why);
        if (!next.contains(corrected) || !edition.charges().containsAll(charges())) {
            throw new IllegalArgumentException(
                    "a correction must post all the charges of the calculator of " + id + " that it replaces");
        }
        return edition;
    }

    /** The next edition, with any other list of calculators. */
    public Edition followedBy(List<ChargeCalculator> next, String why) {
        return new Edition(new EditionId(id.tariff(), id.number() + 1), why, next);
    }

    /** In the order in which they are shown. */
    public List<ChargeType> charges() {
        return calculators.stream()
                .flatMap(calculator -> calculator.charges().stream())
                .sorted(ChargeType.ORDER)
                .toList();
    }

    public Optional<Rule> ruleOf(ChargeType charge) {
        return calculators.stream()
                .flatMap(calculator -> calculator.rules().stream())
                .filter(rule -> rule.charge().equals(charge))
                .findFirst();
    }

    /** The charges of the calculators that only one of two editions has. Charges that rest on those, such as neutrality, can move with them. */
    public List<ChargeType> chargesThatDifferFrom(Edition other) {
        return Stream.concat(calculators.stream(), other.calculators.stream())
                .filter(calculator -> !calculators.contains(calculator) || !other.calculators.contains(calculator))
                .flatMap(calculator -> calculator.charges().stream())
                .distinct()
                .sorted(ChargeType.ORDER)
                .toList();
    }

    public Set<ResultTable> tables() {
        return read(ResultTable.class, ChargeCalculator::readsEachDay).collect(Collectors.toUnmodifiableSet());
    }

    /** The standing data that a day's own lines and summary rest on. */
    public List<StandingInput<?>> standingOfDays() {
        return standing(ChargeCalculator::readsEachDay);
    }

    /** The standing data of any day of the month that the monthly lines rest on. */
    public List<StandingInput<?>> standingOfMonth() {
        return standing(calculator -> Stream.concat(
                        calculator.readsAtMonthEnd().stream(),
                        calculator.addsUp().isEmpty() ? Stream.empty() : calculator.readsEachDay().stream())
                .toList());
    }

    /** Whether a day with the same results would settle to the same lines and summary in both markets. */
    public boolean settlesAlike(Market before, Market after, LocalDate date) {
        // A party that is new has nothing on the day, but one that has gone may have left results there.
        // Markets are equal only if they are one object, as two versions with the same standing data are.
        return before.equals(after)
                || (before.parties().stream().allMatch(after::hasParty)
                        && before.settings()
                                .time()
                                .on(date)
                                .equals(after.settings().time().on(date))
                        && standingOfDays().stream().allMatch(input -> input.isSameIn(before, after, date)));
    }

    private List<StandingInput<?>> standing(Function<ChargeCalculator, List<Input>> declared) {
        return read(StandingInput.class, declared)
                .<StandingInput<?>>map(input -> input)
                .toList();
    }

    private <T> Stream<T> read(Class<T> kind, Function<ChargeCalculator, List<Input>> declared) {
        return Declarations.behind(calculators.stream()
                        .flatMap(calculator -> declared.apply(calculator).stream())
                        .toList())
                .stream()
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
