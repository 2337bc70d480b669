package org.gridsettle.application.dispute;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.input.Differences;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Receipt;
import org.gridsettle.application.input.Register;
import org.gridsettle.application.input.StandingFilter;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.table.Column;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;

/** A clerk answers a dispute, and puts right what is granted. No money moves until an approver publishes a run. */
public final class Answering {
    /** Of all imports, and again of those with results of the disputed month. The API takes any version. */
    private static final int NEWEST_CONSIDERED = 30;

    /**
     * One of {@link Action#ofClerk()}, with what that action needs.
     *
     * @param amount for partly accepting, and for a resolution
     * @param inputVersion for corrected data
     */
    public record Answer(
            Action action,
            @Nullable String text,
            @Nullable Money amount,
            @Nullable Long inputVersion,
            @Nullable Credit adjustment) {}

    /** Where an adjustment goes. Its party and its amount are the dispute's. */
    public record Credit(
            Adjustment.Kind kind,
            LocalDate tradeDate,
            @Nullable String zone) {}

    private final Disputes disputes;
    private final Threads threads;
    private final Register register;
    private final Inputs inputs;
    private final RunDays days;
    private final Idempotency idempotency;

    public Answering(
            Disputes disputes,
            Threads threads,
            Register register,
            Inputs inputs,
            RunDays days,
            Idempotency idempotency) {
        this.disputes = disputes;
        this.threads = threads;
        this.register = register;
        this.inputs = inputs;
        this.days = days;
        this.idempotency = idempotency;
    }

    public void answer(Caller caller, long id, Answer answer, @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        Action action = answer.action();
        if (!Action.ofClerk().contains(action)) {
            throw Declined.forbidden("A clerk cannot " + Keyword.of(action) + ".");
        }
        String text = Text.required("text", answer.text());
        requireJustWhen(answer.amount(), "an amount", action, Action.PARTLY_ACCEPT, Action.RECORD_RESOLUTION);
        requireJustWhen(answer.inputVersion(), "an inputVersion", action, Action.CORRECT_DATA);
        requireJustWhen(answer.adjustment(), "an adjustment", action, Action.ADJUST, Action.REVERSE_ADJUSTMENT);
        idempotency.once(caller, key, "DISPUTE " + id + textOf(answer), Threads.LOCK, () -> {
            Dispute dispute = disputes.within(Parties.oneOrAll(null), id);
            Disputes.requireImpartial(caller, dispute);
            dispute.require(action);
            DisputeEvent.Remedy remedy =
                    switch (action) {
                        case CORRECT_DATA -> correction(dispute.claim(), requireNonNull(answer.inputVersion()));
                        case ADJUST, REVERSE_ADJUSTMENT ->
                            adjustment(
                                    caller,
                                    dispute,
                                    dispute.toCredit(action),
                                    requireNonNull(answer.adjustment()),
                                    text);
                        default -> null;
                    };

            Money granted = action == Action.ACCEPT ? dispute.claim().amount() : answer.amount();
            return threads.addForIso(
                            dispute, threads.event(action, caller.actor(), text, granted, remedy), caller.actor())
                    .id();
        });
    }

    /** Those of the newest imports that could put a dispute right, newest first. */
    public List<InputVersion> corrections(Caller caller, long id) {
        caller.require(Caller.Role.CLERK);
        Claim claim = disputes.within(Parties.oneOrAll(null), id).claim();
        Set<Long> ofResults = inputs.results()
                .versionsTouching(claim.days().month(), inputs.versions().latest());
        LongStream newest = LongStream.iterate(inputs.versions().latest(), number -> number > 0, number -> number - 1)
                .limit(NEWEST_CONSIDERED);
        return Stream.concat(
                        ofResults.stream().sorted(Comparator.reverseOrder()).limit(NEWEST_CONSIDERED), newest.boxed())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .filter(number -> bringsSomethingNew(claim, number))
                .flatMap(number -> inputs.versions().find(number).stream())
                .toList();
    }

    private static RequestText textOf(Answer answer) {
        Credit credit = answer.adjustment();
        return RequestText.named("Answer")
                .with("action", answer.action())
                .with("text", answer.text())
                .with("amount", answer.amount())
                .with("inputVersion", answer.inputVersion())
                .with(
                        "adjustment",
                        credit == null
                                ? null
                                : RequestText.named("Credit")
                                        .with("kind", credit.kind())
                                        .with("tradeDate", credit.tradeDate())
                                        .with("zone", credit.zone()));
    }

    private DisputeEvent.Remedy correction(Claim claim, long number) {
        if (inputs.versions().find(number).isEmpty()) {
            throw Declined.notFound("input version " + number);
        }
        Disallowed.unless(
                bringsSomethingNew(claim, number),
                "Version " + number + " brings nothing new to the inputs of " + claim.days()
                        + ". Import the correction first, and name its version.");
        return new DisputeEvent.Remedy(number, claim.tradeDate(), Money.ZERO);
    }

    private boolean bringsSomethingNew(Claim claim, long version) {
        return !disputes.restsOn(disputes.statementOf(claim), version, claim) && bearsOn(claim, version);
    }

    private boolean bearsOn(Claim claim, long version) {
        Edition edition =
                Tariffs.edition(inputs.newestEdition(version, claim.days().month()));
        Differences standing = new Differences(0);
        standing.ofStanding(
                StandingFilter.bearingOn(
                        edition, claim.days(), inputs.at(version - 1).entries()),
                StandingFilter.bearingOn(
                        edition, claim.days(), inputs.at(version).entries()));
        return standing.report().total() > 0
                || inputs.results().daysChanged(claim.days().month(), version - 1, version).stream()
                        .anyMatch(claim.days()::include);
    }

    /** So that it is billed in the ordinary course, with no re-run. */
    private void requireStillToBeSettled(Claim claim, Credit credit) {
        LocalDate shownOn = credit.kind().shownOn(credit.tradeDate());
        Disallowed.unless(
                !shownOn.isBefore(claim.tradeDate()) && !credit.tradeDate().isAfter(inputs.today()),
                "Date the adjustment from the disputed day, " + claim.tradeDate() + ", up to today.");
        Disallowed.unless(
                !days.progress(YearMonth.from(shownOn)).isFinal(shownOn),
                Obstacle.PERIOD_CLOSED,
                "The statement of " + shownOn
                        + " is already final. Date the adjustment on a day whose statement is still to come.");
    }

    private DisputeEvent.Remedy adjustment(Caller clerk, Dispute dispute, Money amount, Credit credit, String reason) {
        Claim claim = dispute.claim();
        requireStillToBeSettled(claim, credit);
        boolean ofGmc = credit.kind() == Adjustment.Kind.GMC_CORRECTION;
        Disallowed.unless(
                claim.lines().stream().anyMatch(line -> line.key().chargeType().isOnGmcInvoice() == ofGmc),
                "A gmc_correction is for an error in the Grid Management Charge, and the other kinds are for other charges (8.4.1).");
        Map<String, String> values = Map.of(
                Column.TRADE_DATE.header(), credit.tradeDate().toString(),
                Column.KIND.header(), Keyword.of(credit.kind()),
                Column.PARTY.header(), claim.party().value(),
                Column.AMOUNT.header(), amount.negate().toString(),
                Column.ZONE.header(), Objects.requireNonNullElse(credit.zone(), ""));
        Receipt receipt = register.adjustForDispute(
                clerk,
                dispute.nextAdjustmentId(),
                new Register.Edit(null, values, "Dispute " + dispute.id() + ": " + reason, false));

        return new DisputeEvent.Remedy(receipt.version().number(), credit.kind().shownOn(credit.tradeDate()), amount);
    }

    private static void requireJustWhen(@Nullable Object value, String what, Action action, Action... needing) {
        if ((value != null) != List.of(needing).contains(action)) {
            throw Declined.malformed(
                    "The action " + Keyword.of(action) + (value == null ? " needs " : " does not take ") + what + ".");
        }
    }
}
