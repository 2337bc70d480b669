package org.gridsettle.application.input;

import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.input.InputVersion.Mode;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.table.Aliases;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.trading.ResultsReader;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;
import org.jspecify.annotations.Nullable;

/** Takes files: any tables from a clerk, and its own meter data from a Scheduling Coordinator. */
public final class Imports {
    /** Opens uploaded files as tables. */
    public interface Opener {
        MarketSource open(List<Upload> uploads, Conventions conventions, @Nullable Table presumed);
    }

    /**
     * What comes with the files. A dry run does not use up a key.
     *
     * @param table what a file is taken for if its name does not say
     */
    public record Options(
            @Nullable String reason,
            boolean dryRun,
            @Nullable String idempotencyKey,
            Conventions conventions,
            @Nullable Table table) {}

    private final Opener opener;
    private final ResultsReader reader;
    private final InputVersions versions;
    private final Intake intake;

    public Imports(Opener opener, ResultsReader reader, InputVersions versions, Intake intake) {
        this.opener = opener;
        this.reader = reader;
        this.versions = versions;
        this.intake = intake;
    }

    /** The files are asked for only once the caller is known to be a clerk. */
    public Receipt submit(Caller caller, boolean withdrawal, Supplier<List<Upload>> files, Options options) {
        caller.require(Caller.Role.CLERK);
        return take(
                caller,
                withdrawal ? Mode.WITHDRAWAL : Mode.IMPORT,
                null,
                files,
                options,
                source -> new AnyTables(source, reader));
    }

    /** It becomes a version like any other, and so changes no statement until a run that uses it is published. */
    public Receipt submitMeterData(
            Caller caller, @Nullable PartyId named, Supplier<List<Upload>> files, Options options) {
        PartyId party = caller.actingFor(named);
        return take(caller, Mode.METER_DATA, party, files, options, source -> new OwnMeterData(party, source, reader));
    }

    public Page<InputVersion> listMeterData(Caller caller, @Nullable PartyId party, Paging paging) {
        return versions.list(caller.scope(party), true, paging);
    }

    /** A version that is some party's own meter data. */
    public InputVersion findMeterData(Caller caller, long number) {
        Parties scope = caller.scope(null);
        return versions.find(number)
                .filter(version -> version.party() != null && scope.include(version.party()))
                .orElseThrow(() -> Declined.notFound("meter data as version " + number));
    }

    public InputVersion find(Caller caller, long number) {
        caller.requireStaff();
        return versions.find(number).orElseThrow(() -> Declined.notFound("input version " + number));
    }

    public Page<InputVersion> list(Caller caller, Paging paging) {
        caller.requireStaff();
        return versions.list(Parties.oneOrAll(null), false, paging);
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

    private Receipt take(
            Caller caller,
            Mode mode,
            @Nullable PartyId party,
            Supplier<List<Upload>> files,
            Options options,
            Function<MarketSource, Incoming> meaning) {
        String reason = Text.optional("reason", options.reason());
        List<Upload> uploads = files.get();
        Submission submission = new Submission(
                mode,
                caller.actor(),
                party,
                reason,
                uploads,
                uploads.stream().map(Upload::describe).toList(),
                options.dryRun(),
                party == null ? caller.parties() : Set.of());
        Supplier<Receipt> work = () -> {
            try (MarketSource source = opener.open(
                    uploads, options.conventions(), mode == Mode.METER_DATA ? Table.METER : options.table())) {
                Receipt receipt = intake.take(submission, meaning.apply(source));
                return options.dryRun() ? new Receipt(receipt.fate(), receipt.version(), source.howRead()) : receipt;
            }
        };
        String request = submission.originals().stream()
                .map(file -> file.name() + " " + file.sha256())
                .sorted()
                .collect(Collectors.joining(
                        "/",
                        mode.name() + " ",
                        (party == null ? "" : " of " + party.value())
                                + (reason.isEmpty() ? "" : " for " + reason)
                                + (options.conventions().equals(Conventions.NONE)
                                        ? ""
                                        : " " + textOf(options.conventions()))
                                + (options.table() == null
                                                || uploads.get(0)
                                                        .name()
                                                        .equals(options.table().fileName())
                                        ? ""
                                        : " as " + options.table().name())));
        return options.dryRun() ? work.get() : intake.once(caller, options.idempotencyKey(), request, work);
    }

    private static RequestText textOf(Conventions conventions) {
        return RequestText.named("Conventions")
                .with("decimal", conventions.decimal())
                .with("dateOrder", conventions.dateOrder())
                .with("hours", conventions.hours())
                .with("repeatedHour", conventions.repeatedHour())
                .withIfGiven("unit", conventions.unit())
                .withIfGiven("timesIn", Objects.toString(conventions.timesIn(), null))
                .withIfGiven("multiplier", conventions.multiplier())
                .withIfGiven("delivered", conventions.delivered())
                .withIfGiven("unclear", conventions.unclear())
                .withIfGiven("resource", conventions.resource());
    }

    private record AnyTables(MarketSource source, ResultsReader reader) implements Incoming {
        @Override
        public StandingData standing(List<StandingEntry> stored, Faults faults) {
            return StandingData.read(source, faults);
        }

        @Override
        public Map<LocalDate, DayResults> results(Market market, Aliases aliases, Faults faults) {
            return reader.read(source, market, aliases, date -> true, faults);
        }

        @Override
        public List<String> warnings() {
            return source.warnings();
        }
    }
}
