package org.gridsettle.persistence.input;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "input_version")
class InputVersionEntity {
    @Embeddable
    record FileColumns(String name, long bytes, String sha256) {}

    @Embeddable
    record CountColumns(String tableName, long added, long changed, long removed) {}

    @Embeddable
    record ChangeColumns(
            String tableName,
            String subject,
            String item,
            @Nullable String startsAt,
            @Nullable String was,
            @Nullable String became) {}

    @Id
    long number;

    @Enumerated(EnumType.STRING)
    InputVersion.Mode mode;

    ActorColumns importedBy;
    Instant importedAt;

    @Nullable
    String party;

    String reason;
    long changes;
    String[] warnings;

    @ElementCollection
    @CollectionTable(name = "input_count", joinColumns = @JoinColumn(name = "version"))
    @OrderColumn(name = "position")
    List<CountColumns> counts;

    @ElementCollection
    @CollectionTable(name = "input_change", joinColumns = @JoinColumn(name = "version"))
    @OrderColumn(name = "position")
    List<ChangeColumns> listed;

    @ElementCollection
    @CollectionTable(name = "input_file", joinColumns = @JoinColumn(name = "version"))
    @OrderColumn(name = "file_index")
    List<FileColumns> files;

    static InputVersionEntity of(InputVersion version) {
        InputVersionEntity entity = new InputVersionEntity();
        entity.number = version.number();
        entity.mode = version.mode();
        entity.importedBy = ActorColumns.of(version.importedBy());
        entity.importedAt = version.importedAt();
        entity.party = version.party() == null ? null : version.party().value();
        entity.reason = version.reason();
        entity.changes = version.changes();
        entity.counts = version.report().counts().stream()
                .map(count ->
                        new CountColumns(Keyword.of(count.table()), count.added(), count.changed(), count.removed()))
                .toList();
        entity.listed = version.report().listed().stream()
                .map(change -> new ChangeColumns(
                        Keyword.of(change.table()),
                        change.subject(),
                        change.item(),
                        change.start() == null ? null : change.start().toString(),
                        change.before(),
                        change.after()))
                .toList();
        entity.warnings = version.warnings().toArray(String[]::new);
        entity.files = version.files().stream()
                .map(file -> new FileColumns(file.name(), file.bytes(), file.sha256()))
                .toList();
        return entity;
    }

    InputVersion version() {
        return new InputVersion(
                number,
                mode,
                importedBy.actor(),
                importedAt,
                party == null ? null : new PartyId(party),
                reason,
                files.stream()
                        .map(file -> new InputVersion.Original(file.name(), file.bytes(), file.sha256()))
                        .toList(),
                changes,
                report(),
                List.of(warnings));
    }

    private ChangeReport report() {
        Function<String, org.gridsettle.application.table.Table> table =
                name -> Keyword.parse(org.gridsettle.application.table.Table.class, name);
        return new ChangeReport(
                counts.stream()
                        .map(count -> new ChangeReport.Count(
                                table.apply(count.tableName()), count.added(), count.changed(), count.removed()))
                        .toList(),
                listed.stream()
                        .map(change -> new ChangeReport.Change(
                                table.apply(change.tableName()),
                                change.subject(),
                                change.item(),
                                change.startsAt() == null ? null : OffsetDateTime.parse(change.startsAt()),
                                change.was(),
                                change.became()))
                        .toList());
    }
}
