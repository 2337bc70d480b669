package org.gridsettle.application.input;

import java.io.OutputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.input.InputVersion.Mode;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.trading.ResultsReader;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;
import org.jspecify.annotations.Nullable;

/** Takes a clerk's files, checks them whole against what is stored, and keeps them as a new version or not at all. */
public final class Imports {
    private static final String LOCK = "inputs";

    /** Opens uploaded files as tables. */
    public interface Opener {
        MarketSource open(List<Upload> uploads);
    }

    private final Opener opener;
    private final ResultsReader reader;
    private final InputVersions versions;
    private final StandingStore standing;
    private final ResultsStore results;
    private final Idempotency idempotency;
    private final Clock clock;

    public Imports(
            Opener opener,
            ResultsReader reader,
            InputVersions versions,
            StandingStore standing,
            ResultsStore results,
            Idempotency idempotency,
            Clock clock) {
        this.opener = opener;
        this.reader = reader;
        this.versions = versions;
        this.standing = standing;
        this.results = results;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    /** The files are asked for only once the caller is known to be a clerk. */
    public InputVersion submit(Caller caller, Mode mode, Supplier<List<Upload>> files, @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        List<Upload> uploads = files.get();
        List<InputVersion.Original> originals =
                uploads.stream().map(Upload::describe).toList();
        String request = originals.stream()
                .map(file -> file.name() + " " + file.sha256())
                .sorted()
                .collect(Collectors.joining("/", mode + " ", ""));
        long number = idempotency.once(caller, key, request, LOCK, () -> store(caller, mode, uploads, originals));
        return find(caller, number);
    }

    public InputVersion find(Caller caller, long number) {
        caller.requireStaff();
        return versions.find(number).orElseThrow(() -> Declined.notFound("input version " + number));
    }

    public Page<InputVersion> list(Caller caller, Paging paging) {
        caller.requireStaff();
        return versions.list(paging);
    }

    /** What writes an original file, byte for byte. */
    public Consumer<OutputStream> original(Caller caller, long number, String name) {
        int index = find(caller, number).files().stream()
                .map(InputVersion.Original::name)
                .toList()
                .indexOf(name);
        if (index < 0) {
            throw Declined.notFound("file " + name + " in version " + number);
        }
        return out -> versions.copyOriginal(number, index, out);
    }

    private long store(Caller clerk, Mode mode, List<Upload> uploads, List<InputVersion.Original> originals) {
        long number = versions.latest() + 1;
        Faults faults = new Faults();
        StandingRevision revision = new StandingRevision(number, standing.entriesAt(number - 1));
        Market before = revision.data().market();
        try (MarketSource source = opener.open(uploads)) {
            StandingData incoming = StandingData.read(source, faults);
            switch (mode) {
                case IMPORT -> revision.add(incoming, faults);
                case WITHDRAWAL -> revision.withdraw(incoming, faults);
            }
            Market after = revision.data().market(faults);
            FitWithResults fit = new FitWithResults(results, revision, before, after);
            fit.requireSameTime(faults);
            Map<LocalDate, DayResults> days =
                    reader.read(source, mode == Mode.IMPORT ? after : before, date -> true, faults);
            faults.refuseIfAny();

            long changes = revision.changes().size()
                    + storeResults(number, mode, after.settings().time(), days);
            fit.requireResourcesInForce();
            List<String> warnings = new ArrayList<>(source.warnings());
            warnings.addAll(revision.warnings());
            versions.add(
                    new InputVersion(number, mode, clerk.actor(), clock.instant(), originals, changes, warnings),
                    uploads);
            standing.add(revision.changes());
        }
        return number;
    }

    /** Returns how many series changed. A refusal undoes the days already written, with the rest of the transaction. */
    private long storeResults(long version, Mode mode, MarketTime time, Map<LocalDate, DayResults> days) {
        Faults faults = new Faults();
        long changes = 0;
        for (Map.Entry<LocalDate, DayResults> day : days.entrySet()) {
            LocalDate date = day.getKey();
            DayResults sent = day.getValue();
            DayResults stored = results.at(version - 1, time.day(date));
            if (mode == Mode.IMPORT) {
                changes += results.add(version, date, stored, stored.correctedBy(sent));
                continue;
            }
            for (String absent : sent.absentFrom(stored)) {
                faults.add(Fault.of("there is no " + absent + " to withdraw at the given times of " + date));
            }
            changes += results.add(version, date, stored, stored.without(sent));
        }
        faults.refuseIfAny();
        return changes;
    }
}
