package org.gridsettle.application.proceeding;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Terms;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.proceeding.Standing;
import org.jspecify.annotations.Nullable;

/**
 * A budget, a filing, a true-up or a claim, as its history. Its sheets are kept apart, since they may be long.
 *
 * @param subject the year, quarter, month or day that it is for
 * @param party the PTO or Scheduling Coordinator that it is about
 */
public record Proceeding(
        long id,
        Procedure procedure,
        String subject,
        @Nullable PartyId party,
        List<Step> steps) {

    private static final Set<Move> GIVING_FIGURES =
            Set.of(Move.OPEN, Move.REVISE, Move.AGREE, Move.RECORD_PANEL_DECISION, Move.RECORD_ORDER, Move.DECIDE);

    public Proceeding {
        steps = List.copyOf(steps);
    }

    public Standing standing(LocalDate today) {
        Standing left = last().leaves();
        return left == Standing.PUBLISHED && today.isAfter(objectionsUntil().orElseThrow()) ? Standing.ACCEPTED : left;
    }

    public Proceeding with(List<Step> others) {
        return new Proceeding(id, procedure, subject, party, others);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public Optional<LocalDate> objectionsUntil() {
        return steps.stream()
                .filter(step -> step.move() == Move.PUBLISH)
                .findAny()
                .map(step -> step.on().plusDays(Procedure.DAYS_TO_OBJECT));
    }

    public boolean has(Move move) {
        return steps.stream().anyMatch(step -> step.move() == move);
    }

    /** Later steps amend earlier ones, and a revision starts afresh. */
    public Terms terms() {
        Terms terms = Terms.NONE;
        for (Step step : steps) {
            terms = step.move() == Move.REVISE ? step.terms() : terms.with(step.terms());
        }
        return terms;
    }

    /** Who last gave its figures. */
    public Actor author() {
        return steps.stream()
                .filter(step -> GIVING_FIGURES.contains(step.move()))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .by();
    }

    /** Its own party, and those that have objected. */
    Stream<PartyId> sides() {
        return Stream.concat(Stream.ofNullable(party), steps.stream().flatMap(step -> Stream.ofNullable(step.party())));
    }

    /** Whoever has taken a step other than approving it. */
    Stream<Actor> preparers() {
        return steps.stream().filter(step -> !step.move().needsSecondPerson()).map(Step::by);
    }

    /** Whether its figures were given anew in the standing that it now has. */
    boolean changedWhileWaiting() {
        return IntStream.range(1, steps.size())
                .anyMatch(i -> GIVING_FIGURES.contains(steps.get(i).move())
                        && steps.get(i - 1).leaves() == last().leaves());
    }

    public PartyId owner() {
        return requireNonNull(party, "it is the ISO's own");
    }

    @Override
    public String toString() {
        return "proceeding " + id;
    }
}
