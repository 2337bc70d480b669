package org.gridsettle.application.input;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.trading.ResultsReader;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;
import org.jspecify.annotations.Nullable;

/** Takes a clerk's files, checks them whole against what is stored, and keeps them as a new version or not at all. */
public final class Imports {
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
    public InputVersion submit(
            Caller caller, InputVersion.Mode mode, Supplier<List<Upload>> files, @Nullable String idempotencyKey) {
        caller.require(Caller.Role.CLERK);
        List<Upload> uploads = files.get();
        List<InputVersion.Original> originals =
                uploads.stream().map(Upload::describe).toList();
        String request = mode
                + originals.stream()
                        .map(file -> " " + file.name() + " " + file.sha256())
                        .sorted()
                        .collect(Collectors.joining());
        return find(
                caller,
                idempotency.once(
                        caller,
                        idempotencyKey,
                        request,
                        "inputs",
                        () -> store(caller.actor(), mode, uploads, originals)));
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

    private long store(
            Actor clerk, InputVersion.Mode mode, List<Upload> uploads, List<InputVersion.Original> originals) {
        long previous = versions.latest();
        long number = previous + 1;
        boolean withdrawing = mode == InputVersion.Mode.WITHDRAWAL;
        Faults faults = new Faults();
        StandingRevision revision = new StandingRevision(number, standing.entriesAt(previous));
        Market before = revision.data().market();
        try (MarketSource source = opener.open(uploads)) {
            if (withdrawing) {
                revision.withdraw(StandingData.read(source, faults), faults);
            } else {
                revision.add(StandingData.read(source, faults), faults);
            }
            Market market = revision.data().market(faults);
            requireSameTime(before, market, revision, faults);
            SortedMap<LocalDate, DayResults> days =
                    reader.read(source, withdrawing ? before : market, date -> true, faults);
            faults.refuseIfAny();

            long changes = revision.changes().size();
            for (Map.Entry<LocalDate, DayResults> day : days.entrySet()) {
                DayResults stored =
                        results.at(previous, market.settings().time().day(day.getKey()));
                if (withdrawing) {
                    day.getValue()
                            .absentFrom(stored)
                            .forEach(what -> faults.add(Fault.of(
                                    "there is no " + what + " to withdraw at the given times of " + day.getKey())));
                }
                changes += results.add(
                        number,
                        day.getKey(),
                        stored,
                        withdrawing ? stored.without(day.getValue()) : stored.correctedBy(day.getValue()));
            }
            faults.refuseIfAny();
            requireResultsInForce(before, market, revision);
            List<String> warnings = Stream.concat(source.warnings().stream(), revision.warnings().stream())
                    .toList();
            versions.add(new InputVersion(number, mode, clerk, clock.instant(), originals, changes, warnings), uploads);
            standing.add(revision.changes());
        }
        return number;
    }

    /** Results are stored by trading day and interval, so what those are cannot change under them. */
    private void requireSameTime(Market before, Market after, StandingRevision revision, Faults faults) {
        MarketTime was = before.settings().time();
        if (!was.equals(after.settings().time()) && !results.isEmpty()) {
            String cause = "the stored results are in " + was.intervalMinutes() + "-minute intervals and the zone "
                    + was.zone() + ", which can no longer change";
            String setting = was.zone().equals(after.settings().time().zone()) ? "interval_minutes" : "time_zone";
            faults.add(revision.data().rows(Table.MARKET).stream()
                    .filter(row -> row.get(Column.SETTING).equals(setting))
                    .findFirst()
                    .map(row -> row.origin().fault(Column.VALUE.header(), row.get(Column.VALUE), cause))
                    .orElse(Fault.inFile(Table.MARKET.fileName(), cause)));
            faults.refuseIfAny();
        }
    }

    /** New dates must not leave a resource's stored results outside them. */
    private void requireResultsInForce(Market before, Market after, StandingRevision revision) {
        Map<String, StandingEntry> changed = new TreeMap<>();
        revision.changes().stream()
                .filter(entry -> entry.table() == Table.RESOURCES
                        && before.hasResource(entry.keyParts().get(0)))
                .forEach(entry -> changed.putIfAbsent(entry.keyParts().get(0), entry));
        Faults faults = new Faults();
        results.daysOf(changed.keySet())
                .forEach((resource, dates) -> dates.stream()
                        .filter(date -> after.resourceOn(resource, date) == null)
                        .findFirst()
                        .ifPresent(date -> {
                            String cause = "it has stored results on " + date
                                    + ", which would be outside its dates; withdraw those first";
                            faults.add(requireNonNull(changed.get(resource)).rows().stream()
                                    .findFirst()
                                    .map(row -> row.origin().fault(Column.RESOURCE.header(), resource, cause))
                                    .orElse(Fault.absent(
                                            Table.RESOURCES.fileName(), Column.RESOURCE.header(), resource, cause)));
                        }));
        faults.refuseIfAny();
    }
}
