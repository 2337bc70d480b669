package org.gridsettle.rest.input;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

@RegisterForReflection
public record InputVersionJson(
        long version,
        @Keywords(InputVersion.Mode.class) String mode,
        String importedBy,
        Instant importedAt,
        @Nullable String party,
        String reason,
        List<FileJson> files,
        long changes,
        ChangesJson changed,
        List<String> warnings) {
    @RegisterForReflection
    public record FileJson(String name, long bytes, String sha256) {}

    /** Describes {@code PageJson<InputVersionJson>}, which an annotation cannot name. */
    public record InputVersionPage(List<InputVersionJson> items, int offset, int limit, long total) {}

    static final String CSV_HEADER = "version,mode,imported_by,imported_at,files,changes,party,reason";

    List<?> cells() {
        return Arrays.asList(
                version,
                mode,
                importedBy,
                importedAt,
                files.stream().map(FileJson::name).collect(Collectors.joining(" ")),
                changes,
                party,
                reason);
    }

    static InputVersionJson of(InputVersion version) {
        return new InputVersionJson(
                version.number(),
                Keyword.of(version.mode()),
                version.importedBy().name(),
                version.importedAt(),
                version.party() == null ? null : version.party().value(),
                version.reason(),
                version.files().stream()
                        .map(file -> new FileJson(file.name(), file.bytes(), file.sha256()))
                        .toList(),
                version.changes(),
                ChangesJson.of(version.report()),
                version.warnings());
    }
}
