package org.gridsettle.application.dispute;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/** A party files a dispute and follows it up. Either side may attach files. */
public final class Disputing {
    private static final int MOST_LINES = 1000;

    /** A dispute as it is sent. With no version, it is of the newest. */
    public record Filing(
            @Nullable PartyId party,
            LocalDate tradeDate,
            @Nullable Integer version,
            List<Claim.Named> lines,
            Money amount,
            @Nullable String reasons) {}

    private final Disputes disputes;
    private final DisputeStore store;
    private final Threads threads;
    private final Statements statements;
    private final Inputs inputs;
    private final Idempotency idempotency;

    public Disputing(
            Disputes disputes,
            DisputeStore store,
            Threads threads,
            Statements statements,
            Inputs inputs,
            Idempotency idempotency) {
        this.disputes = disputes;
        this.store = store;
        this.threads = threads;
        this.statements = statements;
        this.inputs = inputs;
        this.idempotency = idempotency;
    }

    public long file(Caller caller, Filing filing, @Nullable String key) {
        return file(caller, filing, List.of(), key);
    }

    /** The dispute is stored with all its attachments, or not at all. */
    public long file(Caller caller, Filing filing, List<Upload> attachments, @Nullable String key) {
        PartyId party = caller.actingFor(filing.party());
        String reasons = Text.required("reasons", filing.reasons());
        if (filing.lines().isEmpty() || filing.amount().isZero()) {
            throw Declined.malformed("A dispute names at least one line, and claims an amount that is not zero.");
        }
        if (filing.lines().size() > MOST_LINES) {
            throw Declined.tooLarge("A dispute names at most " + MOST_LINES + " lines.");
        }
        String request = textOf(filing) + (attachments.isEmpty() ? "" : textOf(withinLimit(attachments)));
        return idempotency.once(caller, key, request, Threads.LOCK, () -> {
            Statements.Detail disputed = statements.find(caller, party, filing.tradeDate(), filing.version());
            Statement statement = disputed.statement();
            List<Line> before = statement.version() == 1
                    ? null
                    : statements
                            .find(caller, party, filing.tradeDate(), statement.version() - 1)
                            .lines();
            Claim claim =
                    Claim.against(statement, disputed.lines(), before, filing.lines(), filing.amount(), inputs.today());
            store.of(party, filing.tradeDate()).stream()
                    .filter(other -> other.status() != DisputeStatus.WITHDRAWN
                            || !other.granted().isZero())
                    .forEach(other -> claim.overlap(other.claim()).ifPresent(line -> {
                        throw new Disallowed(
                                Obstacle.ALREADY_DISPUTED,
                                "Dispute " + other.id() + " is already about the line " + line
                                        + ". Add to its thread.");
                    }));
            return attachAll(threads.open(claim, caller.actor(), reasons), caller.actor(), false, attachments);
        });
    }

    /** One of {@link Action#ofParty()}. */
    public void act(Caller caller, long id, Action action, @Nullable String text, @Nullable String key) {
        caller.require(Caller.Role.PARTICIPANT);
        if (!Action.ofParty().contains(action)) {
            throw Declined.forbidden("Only the ISO can " + Keyword.of(action) + ".");
        }
        String words = Text.required("text", text);
        idempotency.once(
                caller,
                key,
                "DISPUTE " + RequestText.list(id, action, words),
                Threads.LOCK,
                () -> threads.addForParty(
                                disputes.within(new Parties(false, caller.parties()), id),
                                action,
                                caller.actor(),
                                words)
                        .id());
    }

    /** The files are asked for only once the caller is known to be a side of the dispute. */
    public void attach(Caller caller, long id, Supplier<List<Upload>> files, @Nullable String key) {
        caller.require(Caller.Role.PARTICIPANT, Caller.Role.CLERK);
        Parties scope = new Parties(caller.roles().contains(Caller.Role.CLERK), caller.parties());
        Dispute found = disputes.within(scope, id);
        // A clerk who is also the party's participant attaches for the party, and never for the ISO.
        boolean forIso = !(caller.roles().contains(Caller.Role.PARTICIPANT)
                && caller.parties().contains(found.claim().party()));
        if (forIso) {
            Disputes.requireImpartial(caller, found);
        }
        List<Upload> uploads = files.get();
        idempotency.once(
                caller,
                key,
                "ATTACH " + id + textOf(withinLimit(uploads)),
                Threads.LOCK,
                () -> attachAll(disputes.within(scope, id), caller.actor(), forIso, uploads));
    }

    private long attachAll(Dispute before, Actor by, boolean forIso, List<Upload> uploads) {
        Dispute dispute = before;
        for (Upload upload : uploads) {
            dispute = forIso
                    ? threads.addForIso(dispute, Action.ATTACH, by, upload.name())
                    : threads.addForParty(dispute, Action.ATTACH, by, upload.name());
            store.addAttachment(dispute.id(), dispute.events().size() - 1, upload.bytes());
        }
        return dispute.id();
    }

    private static List<InputVersion.Original> withinLimit(List<Upload> uploads) {
        List<InputVersion.Original> described =
                uploads.stream().map(Upload::describe).toList();
        for (InputVersion.Original file : described) {
            if (file.bytes() > Disputes.LARGEST_ATTACHMENT) {
                throw Declined.tooLarge(file.name() + " has " + file.bytes() + " bytes, and the limit is "
                        + Disputes.LARGEST_ATTACHMENT + ".");
            }
        }
        return described;
    }

    private static String textOf(Filing filing) {
        return RequestText.named("Filing")
                .with("party", filing.party())
                .with("tradeDate", filing.tradeDate())
                .with("version", filing.version())
                .with("lines", filing.lines().stream().map(Disputing::textOf).toList())
                .with("amount", filing.amount())
                .with("reasons", filing.reasons())
                .toString();
    }

    private static RequestText textOf(Claim.Named line) {
        LineKey key = line.key();
        return RequestText.named("Named")
                .with(
                        "key",
                        key.chargeType().name()
                                + (key.hour() == null ? "" : " in hour " + key.hour())
                                + (key.location().isEmpty() ? "" : " at " + key.location()))
                .with("missing", line.missing());
    }

    private static String textOf(List<InputVersion.Original> files) {
        return RequestText.of(files.stream()
                .map(file -> RequestText.named("Original")
                        .with("name", file.name())
                        .with("bytes", file.bytes())
                        .with("sha256", file.sha256()))
                .toList());
    }
}
