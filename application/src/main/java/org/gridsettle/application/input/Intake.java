package org.gridsettle.application.input;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;
import org.jspecify.annotations.Nullable;

/**
 * Checks and stores every change to the inputs, whether it is an import, a typed change or an estimate. It checks a
 * change whole against what is stored, and keeps it as a new version or not at all.
 */
public final class Intake {
    static final String LOCK = "inputs";
    private static final int MOST_CHANGES_LISTED = 100;

    /** Results that a file may not replace. */
    public interface Reserved {
        /** What was sent, less those. */
        DayResults unreserved(TradingDay day, DayResults stored, DayResults sent, Consumer<String> warnings);
    }

    private final InputVersions versions;
    private final Reserved reserved;
    private final StandingStore standing;
    private final ResultsStore results;
    private final Transactions transactions;
    private final Idempotency idempotency;
    private final AuditTrail audit;
    private final Clock clock;

    public Intake(
            InputVersions versions,
            StandingStore standing,
            ResultsStore results,
            Reserved reserved,
            Transactions transactions,
            Idempotency idempotency,
            AuditTrail audit,
            Clock clock) {
        this.versions = versions;
        this.standing = standing;
        this.results = results;
        this.reserved = reserved;
        this.transactions = transactions;
        this.idempotency = idempotency;
        this.audit = audit;
        this.clock = clock;
    }

    /** Runs work that takes a submission, unless the key has already done so. */
    public Receipt once(Caller caller, @Nullable String key, String request, Supplier<Receipt> work) {
        AtomicReference<Receipt> fresh = new AtomicReference<>();
        // A key remembers one number, so a negative one stands for a version that was left as it was.
        long number = idempotency.once(caller, key, request, LOCK, () -> {
            Receipt receipt = work.get();
            fresh.set(receipt);
            return receipt.fate() == Receipt.Fate.STORED
                    ? receipt.version().number()
                    : -receipt.version().number();
        });
        return Objects.requireNonNullElseGet(fresh.get(), () -> {
            InputVersion version = versions.find(Math.abs(number)).orElseThrow();
            return number > 0 ? new Receipt(Receipt.Fate.STORED, version) : repeatOf(version);
        });
    }

    /** A dry run does all the same work, so that it cannot report anything else, and is then undone. */
    public Receipt take(Submission submission, Incoming incoming) {
        Supplier<Receipt> work = () -> keep(submission, lay(submission, incoming));
        return submission.dryRun() ? transactions.rehearse(LOCK, work) : transactions.exclusively(LOCK, work);
    }

    private record RevisedInputs(InputVersion version, List<StandingEntry> entries) {}

    private RevisedInputs lay(Submission submission, Incoming incoming) {
        long number = versions.latest() + 1;
        boolean withdrawal = submission.mode() == InputVersion.Mode.WITHDRAWAL;
        Faults faults = new Faults();
        List<StandingEntry> stored = standing.entriesAt(number - 1);
        StandingRevision revision = new StandingRevision(number, stored);
        Market before = revision.data().market();
        if (withdrawal) {
            revision.withdraw(incoming.standing(stored, faults), faults);
        } else {
            revision.add(incoming.standing(stored, faults), faults);
        }
        if (submission.mode() != InputVersion.Mode.DISPUTE) {
            revision.protectDisputesAdjustments(faults);
        }
        Market after = revision.data().market(faults);
        StoredResultsCheck fit = new StoredResultsCheck(results, revision, before, after);
        fit.requireSameTime(faults);
        Map<LocalDate, DayResults> days =
                incoming.results(withdrawal ? before : after, revision.data().aliases(), faults);
        faults.refuseIfAny();
        submission.requireImpartial(() -> InputConcerns.ofStanding(stored, revision.changes()));

        Differences differences = new Differences(MOST_CHANGES_LISTED);
        differences.ofStanding(stored, revision.entries());
        List<String> warnings = new ArrayList<>();
        long changes =
                revision.changes().size() + storeResults(number, submission, after, days, differences, warnings::add);
        fit.requireResourcesInForce();
        warnings.addAll(warningsOf(submission, incoming, revision, changes));
        if (!withdrawal && !submission.uploads().isEmpty()) {
            warnings.addAll(UnitWarnings.of(after, days, results, number - 1));
        }
        return new RevisedInputs(
                new InputVersion(
                        number,
                        submission.mode(),
                        submission.by(),
                        clock.instant(),
                        submission.party(),
                        submission.reason(),
                        submission.originals(),
                        changes,
                        differences.report(),
                        warnings),
                revision.changes());
    }

    private List<String> warningsOf(Submission submission, Incoming incoming, StandingRevision revision, long changes) {
        List<String> warnings = new ArrayList<>(incoming.warnings());
        warnings.addAll(revision.warnings());
        if (submission.reason().isEmpty() && revision.changes().stream().anyMatch(Intake::isUnexplainedAdjustment)) {
            warnings.add(
                    "adjustments.csv: an adjustment has no note, and the import gives no reason. Its party will not be told why.");
        }
        if (changes > 0) {
            earlierCopies(submission)
                    .findFirst()
                    .ifPresent(earlier -> warnings.add("The same files were taken as version " + earlier.number()
                            + ". Sending them again undoes changes made since."));
        }
        return warnings;
    }

    private Receipt keep(Submission submission, RevisedInputs laid) {
        InputVersion version = laid.version();
        if (submission.dryRun()) {
            return new Receipt(Receipt.Fate.DRY_RUN, version.numbered(version.number() - 1));
        }
        if (version.changes() == 0) {
            Optional<InputVersion> repeated = submission.uploads().isEmpty()
                    ? versions.find(version.number() - 1)
                    : earlierCopies(submission)
                            .filter(earlier -> earlier.importedBy().isSameAs(submission.by()))
                            .findFirst();
            if (repeated.isPresent()) {
                return repeatOf(repeated.get());
            }
        }
        versions.add(version, submission.uploads());
        standing.add(laid.entries());
        audit.add(
                submission.by(),
                Act.CHANGE_INPUTS,
                "input version " + version.number(),
                Keyword.of(version.mode()) + "; " + version.report().summary(),
                version.reason());
        return new Receipt(Receipt.Fate.STORED, version);
    }

    private static Receipt repeatOf(InputVersion version) {
        return new Receipt(Receipt.Fate.UNCHANGED, version.withoutChanges());
    }

    private Stream<InputVersion> earlierCopies(Submission submission) {
        return submission.originals().stream()
                .limit(1)
                .flatMap(file -> versions.withFile(file.sha256()).stream())
                .filter(earlier ->
                        submission.hasSameFilesAs(earlier) && Objects.equals(earlier.party(), submission.party()));
    }

    private static boolean isUnexplainedAdjustment(StandingEntry entry) {
        return entry.table() == Table.ADJUSTMENTS
                && entry.rows().stream().anyMatch(row -> row.get(Column.NOTE).isEmpty());
    }

    /** Returns how many series changed. A refusal undoes the days already written, with the rest of the transaction. */
    private long storeResults(
            long version,
            Submission submission,
            Market market,
            Map<LocalDate, DayResults> days,
            Differences differences,
            Consumer<String> warnings) {
        InputVersion.Mode mode = submission.mode();
        boolean withdrawal = mode == InputVersion.Mode.WITHDRAWAL;
        Faults faults = new Faults();
        long changes = 0;
        for (Map.Entry<LocalDate, DayResults> sent : days.entrySet()) {
            TradingDay day = market.settings().time().day(sent.getKey());
            DayResults stored = results.at(version - 1, day);
            if (withdrawal) {
                sent.getValue()
                        .absentFrom(stored)
                        .forEach(absent -> faults.add(Fault.of(
                                "there is no " + absent + " to withdraw at the given times of " + day.date())));
            }
            DayResults now = withdrawal
                    ? stored.without(sent.getValue())
                    : stored.correctedBy(
                            mode == InputVersion.Mode.IMPORT
                                    ? reserved.unreserved(day, stored, sent.getValue(), warnings)
                                    : sent.getValue());
            submission.requireImpartial(() -> submission.actsFor().stream()
                    .filter(party -> InputConcerns.changesResultsOf(party, market, day.date(), stored, now)));
            differences.ofResults(day, stored, now);
            changes += results.add(version, day.date(), stored, now);
        }
        faults.refuseIfAny();
        return changes;
    }
}
