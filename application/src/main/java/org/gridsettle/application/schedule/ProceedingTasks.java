package org.gridsettle.application.schedule;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.proceeding.ProceedingStore;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;

/** The agenda's tasks about budgets, filings, true-ups and claims. The excerpts set no time for these, so none is late. */
public record ProceedingTasks(ProceedingStore store) implements Agenda.Source {

    @Override
    public Stream<Agenda.Task> tasks(MarketTime time, LocalDate today) {
        return store.all(EnumSet.allOf(Procedure.class)).stream()
                .filter(each -> !each.standing(today).isFinal())
                .map(each -> {
                    Optional<Procedure.Rule> next = each.procedure().rulesFrom(each.standing(today)).stream()
                            .filter(rule -> rule.to() != rule.from()
                                    && rule.move() != Move.OBJECT
                                    && !(rule.to().isFinal() && rule.move() != Move.ENACT))
                            .findFirst();
                    return new Agenda.Task(
                            Agenda.Kind.PROCEEDING,
                            Long.toString(each.id()),
                            next.isPresent()
                                    ? today
                                    : each.objectionsUntil().orElseThrow().plusDays(1),
                            false,
                            null,
                            each.procedure().title() + ", " + each.subject() + ": "
                                    + next.map(rule -> "the " + Words.inSentence(rule.who()) + " is to "
                                                    + Words.inSentence(rule.move()) + ".")
                                            .orElse("wait for objections."),
                            next.map(ProceedingTasks::roleOf).orElse(Caller.Role.PARTICIPANT));
                });
    }

    private static Caller.Role roleOf(Procedure.Rule rule) {
        return switch (rule.who()) {
            case OWNER, ANY_PARTY -> Caller.Role.PARTICIPANT;
            case CLERK -> Caller.Role.CLERK;
            case APPROVER -> Caller.Role.APPROVER;
            case BOARD -> Caller.Role.BOARD;
        };
    }
}
