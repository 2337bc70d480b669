package org.gridsettle.rest.portal;

import static org.gridsettle.rest.portal.SentenceParts.count;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.overview.Swings;
import org.gridsettle.application.publication.Reviews;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;

/** The parts of a run's page by which an approver judges it. */
record DraftReview(Visit visit, Reviews.Review review, List<Swings.Swing> swings) {

    /** What will happen, then what is unusual, and then the two ways to decide. */
    void addDecisionTo(Screen screen) {
        DraftSummary summary = DraftSummary.of(review, swings);
        int inputs = review.awaitingApproval().size();
        screen.add(Note.lead(summary.sentence()
                        + (inputs == 0
                                ? ""
                                : " It also approves " + count(inputs, "new input, which is", "new inputs, which are")
                                        + " listed below.")))
                .add(
                        summary.unusual().isEmpty()
                                ? Note.of(
                                        Cell.Tone.GOOD,
                                        "Nothing is unusual: no large swing, doubtful unit or open dispute was found.")
                                : Note.of(Cell.Tone.WAITING, "What is unusual").listing(summary.unusual()));
        if (!visit.is(Caller.Role.APPROVER)
                || review.run().startedBy().isSameAs(visit.caller().actor())) {
            screen.add(Note.of(Cell.Tone.QUIET, "This draft waits for an approver who did not prepare it."));
            return;
        }
        Link run = Link.to("/runs", review.run().id());
        Entry form = visit.form("publish", "Publish", run)
                .saying("What is published cannot be changed. A correction is a new version.")
                .field("text", "reason", "Note", null)
                .optional("For the audit trail");
        if (review.cautions().disputableThrough() != null) {
            form.field("checkbox", "early", "Publish although the time to dispute is not past", "true");
        }
        review.cautions()
                .doubleCredits()
                .forEach(credit -> form.field(
                        "checkbox",
                        "distinct",
                        "The adjustment of dispute " + credit.dispute().id()
                                + " is for another error than the change in its lines",
                        credit.dispute().id()));
        screen.add(form.button("Publish the statements", ""))
                .add(RejectionForms.form(visit, run, "This draft can then never be published."));
    }

    Listing<Swings.Swing> effects() {
        boolean first = review.run().order().stage() == Stage.PRELIMINARY;
        return Listing.of(
                        "effects",
                        "Effect on each party ($)",
                        swings.stream()
                                .sorted(Comparator.comparing(swing -> !swing.unusual()))
                                .toList())
                .column(
                        "Party",
                        swing -> Cell.of(swing.effect().party())
                                .to(Link.to(
                                        "/runs",
                                        review.run().id(),
                                        swing.effect().party())))
                .columnIf(
                        swings.stream().anyMatch(Swings.Swing::unusual),
                        "Swing",
                        swing -> swing.unusual() ? Cell.of("Unusual").in(Cell.Tone.BAD) : null)
                .column(first ? "Same days, month before" : "As published", swing -> Visit.billed(swing.usual()))
                .column("In this run", swing -> Visit.billed(swing.effect().after()))
                .column(
                        "Change",
                        swing -> swing.usual() == null
                                ? null
                                : visit.change(swing.effect().after().minus(swing.usual())))
                .columnIf(
                        review.effects().stream().anyMatch(effect -> effect.toInvoice() != null),
                        "To invoice",
                        swing -> Visit.billed(swing.effect().toInvoice()))
                .orElse("It changes nothing for any party.");
    }

    Listing<StandingEntry> inputsToApprove() {
        return Listing.of("awaiting", "Inputs that publishing also approves", review.awaitingApproval())
                .column("Kind", entry -> entry.sensitivity().orElse(null))
                .column("Version", entry -> PortalLinks.record("Version", "/imports", entry.version()))
                .column("Says", DraftReview::wordsOf)
                .orElse("None: it brings no new budget, filing, adjustment or bank detail.");
    }

    private static String wordsOf(StandingEntry entry) {
        return entry.rows().isEmpty()
                ? "Withdrawn: " + String.join(" ", entry.keyParts())
                : entry.rows().stream()
                        .flatMap(row -> row.byHeader().entrySet().stream())
                        .filter(cell -> !cell.getValue().isEmpty())
                        .map(cell -> Cell.words(cell.getKey()) + ": "
                                + (cell.getKey().matches("kind|item|service|setting|key|name")
                                                && cell.getValue().matches("[a-z_]+")
                                        ? Cell.words(cell.getValue())
                                        : cell.getValue()))
                        .collect(Collectors.joining(" · "));
    }
}
