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
import java.util.List;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "input_version")
class InputVersionEntity {
    @Embeddable
    record FileColumns(String name, long bytes, String sha256) {}

    @Id
    long number;

    @Enumerated(EnumType.STRING)
    InputVersion.Mode mode;

    ActorColumns importedBy;
    Instant importedAt;
    long changes;
    String[] warnings;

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
        entity.changes = version.changes();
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
                files.stream()
                        .map(file -> new InputVersion.Original(file.name(), file.bytes(), file.sha256()))
                        .toList(),
                changes,
                List.of(warnings));
    }
}
