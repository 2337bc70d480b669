package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.application.wording.Prose.dollars;
import static org.gridsettle.rest.portal.SentenceParts.parties;
import static org.gridsettle.rest.portal.SentenceParts.said;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.overview.Swings;
import org.gridsettle.application.publication.Cautions;
import org.gridsettle.application.publication.Reviews;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;

/** What publishing a draft would do, in one sentence, and what about it an approver should look at twice. */
record DraftSummary(String sentence, List<String> unusual) {

    static DraftSummary of(Reviews.Review review, List<Swings.Swing> swings) {
        return new DraftSummary(
                sentenceOf(review),
                Stream.of(
                                review.unitWarnings().stream().map(Prose::ofWarning),
                                swings.stream()
                                        .filter(Swings.Swing::unusual)
                                        .map(swing -> wordsOf(swing, review.run())),
                                cautionsOf(review))
                        .flatMap(Function.identity())
                        .toList());
    }

    /** Such as "the final statements of July 2004". */
    static String nameOf(Run run) {
        return "the " + run.order().stage().title().toLowerCase(Locale.ROOT) + " statements of "
                + PortalLinks.days(run.order().days());
    }

    private static String sentenceOf(Reviews.Review review) {
        boolean invoices = review.run().order().days().endMonth();
        List<Money> amounts = review.effects().stream()
                .map(effect -> Objects.requireNonNullElseGet(
                        effect.toInvoice(), () -> effect.after().minus(effect.before())))
                .filter(amount -> !amount.isZero())
                .toList();
        String opening = "Publishing issues " + nameOf(review.run());
        if (amounts.isEmpty()) {
            return opening + ", and changes no party's total.";
        }
        return opening
                + (invoices ? ", with invoices that " : ", which will ")
                + Stream.concat(
                                side(
                                        "bill",
                                        amounts.stream()
                                                .filter(Money::isPositive)
                                                .toList()),
                                side(
                                        "pay",
                                        amounts.stream()
                                                .filter(amount -> !amount.isPositive())
                                                .toList()))
                        .collect(Collectors.joining(" and "))
                + (invoices ? "." : " once the month is invoiced.");
    }

    private static Stream<String> side(String verb, List<Money> amounts) {
        return amounts.isEmpty()
                ? Stream.empty()
                : Stream.of(verb + " " + parties(amounts.size()) + " " + dollars(Money.sum(amounts)));
    }

    private static String wordsOf(Swings.Swing swing, Run run) {
        return swing.effect().party() + " " + billed(swing.effect().after(), "is charged", "is credited") + ", and "
                + billed(requireNonNull(swing.usual()), "was charged", "was credited")
                + (run.order().stage() == Stage.PRELIMINARY
                        ? " for the same days of the month before."
                        : " as last published.");
    }

    private static String billed(Money amount, String debtor, String creditor) {
        return (amount.signum() < 0 ? creditor : debtor) + " " + dollars(amount);
    }

    private static Stream<String> cautionsOf(Reviews.Review review) {
        Cautions cautions = review.cautions();
        List<String> items = new ArrayList<>();
        if (review.latestInputVersion() > review.run().order().inputVersion()) {
            items.add("There are newer inputs, up to version " + review.latestInputVersion()
                    + ", which this draft does not use.");
        }
        cautions.undecided()
                .forEach(dispute -> items.add(
                        "Dispute " + dispute.id() + " is undecided, and the final statement would go out without it."));
        cautions.notCarried()
                .forEach(dispute ->
                        items.add("Dispute " + dispute.id() + " is granted, and this run does not carry its remedy."));
        cautions.doubleCredits()
                .forEach(credit -> items.add(
                        "Dispute " + credit.dispute().id() + " has an adjustment, and its lines change too."));
        Stream.ofNullable(cautions.disputableThrough())
                .forEach(day -> items.add("The preliminary statements can be disputed through " + said(day) + "."));
        return items.stream();
    }
}
