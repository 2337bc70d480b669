package org.gridsettle.application.explanation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;

/**
 * Explains lines by settling them again, from their own inputs and under their own edition of the rules, with the party's workings kept.
 * A monthly line's working stops at the party's daily totals, and one day's at a time can be unfolded.
 */
public final class Explanations {
    /** Which lines of a party's day. Each part that is absent matches all. */
    public record Question(
            PartyId party,
            LocalDate tradeDate,
            @Nullable ChargeType chargeType,
            @Nullable Integer hour,
            @Nullable String location,
            @Nullable LocalDate unfoldedDay) {

        public Question(
                PartyId party,
                LocalDate tradeDate,
                @Nullable Charge charge,
                @Nullable Integer hour,
                @Nullable String location,
                @Nullable LocalDate unfoldedDay) {
            this(party, tradeDate, (ChargeType) charge, hour, location, unfoldedDay);
        }

        /**
         * Fails for another tariff's charge.
         *
         * @deprecated use {@link #chargeType()}
         */
        @Deprecated
        public @Nullable Charge charge() {
            return chargeType == null ? null : Charge.of(chargeType);
        }

        boolean asksFor(Line line) {
            return (chargeType == null || chargeType.equals(line.chargeType()))
                    && (hour == null || hour.equals(line.hour()))
                    && (location == null || location.equals(line.location()));
        }
    }

    /** A line with its working, and the rules that it was settled under. */
    public record Explained(Line line, Explanation working, EditionId edition) {
        /** Under the first edition of the zonal tariff. */
        public Explained(Line line, Explanation working) {
            this(line, working, EditionId.ORIGINAL);
        }

        /** The charge's rule in words, as that edition has it. */
        public String formula() {
            return Tariffs.edition(edition)
                    .ruleOf(line.chargeType())
                    .orElseThrow()
                    .formula();
        }
    }

    private final Statements statements;
    private final Runs runs;
    private final RunStore runStore;
    private final RunDays days;
    private final LineStore lines;
    private final Inputs inputs;
    private final KeptTotals kept = new KeptTotals();

    /** Working a line out keeps a core busy. Many at once end no sooner, and hold up every lighter request. */
    private final Semaphore turns = new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);

    public Explanations(
            Statements statements, Runs runs, RunStore runStore, RunDays days, LineStore lines, Inputs inputs) {
        this.statements = statements;
        this.runs = runs;
        this.runStore = runStore;
        this.days = days;
        this.lines = lines;
        this.inputs = inputs;
    }

    public Page<Explained> ofStatement(Caller caller, Question question, @Nullable Integer version, Paging paging) {
        long run = statements
                .heading(caller, question.party(), question.tradeDate(), version)
                .run();
        return explain(
                runStore.published(run),
                question,
                caller.isStaff() ? Unfolding.forStaff() : Unfolding.forParticipant(),
                paging);
    }

    public Page<Explained> ofRun(Caller caller, long id, Question question, Paging paging) {
        return explain(runs.finished(caller, id), question, Unfolding.forStaff(), paging);
    }

    private Page<Explained> explain(Run run, Question question, Unfolding unfolding, Paging paging) {
        if (question.unfoldedDay() != null && !Days.of(run.month()).include(question.unfoldedDay())) {
            throw Declined.malformed("The day to unfold must be one of " + run.month() + ".");
        }
        ChargeType charge = question.chargeType();
        List<Line> stored = charge == null
                ? lines.of(run.id(), question.party(), question.tradeDate())
                : lines.of(run.id(), question.party(), question.tradeDate(), charge);
        Page<Line> wanted = Page.of(stored.stream().filter(question::asksFor).toList(), paging);
        Inquiry inquiry = Inquiry.into(question.party());
        Recalculation again = new Recalculation(run, days, inputs, kept, inquiry);
        Map<LineKey, Line> twins = inTurn(() -> again.lines(question, wanted.items())).stream()
                .filter(line -> line.party().equals(question.party()))
                .collect(Collectors.toMap(Line::key, Function.identity()));
        return new Page<>(
                wanted.items().stream()
                        .map(line -> new Explained(
                                line,
                                inquiry.explain(twinOf(line, twins, run), unfolding),
                                run.order().edition()))
                        .toList(),
                wanted.total());
    }

    private List<Line> inTurn(Supplier<List<Line>> work) {
        turns.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }

    /** A working that comes to another amount is not the reason for the one that was billed, so it is never shown. */
    private static Line twinOf(Line stored, Map<LineKey, Line> twins, Run run) {
        Line twin = twins.get(stored.key());
        if (twin == null || !twin.amount().equals(stored.amount())) {
            throw new Disallowed(
                    Obstacle.NOT_REPRODUCIBLE,
                    "Release " + run.productVersion() + " settled " + stored.key() + " at " + stored.amount()
                            + ", under " + run.order().edition()
                            + ". Working it out again does not arrive at that, so it cannot be explained. A re-run would correct it.");
        }
        return twin;
    }
}
