package org.gridsettle.rest.run;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.market.Keyword;
import org.jspecify.annotations.Nullable;

/** A run's state, with what an approver needs in order to judge it. */
@RegisterForReflection
public record ReportJson(
        @JsonUnwrapped RunJson run,
        long latestInputVersion,
        @Nullable OutcomeJson outcome,
        List<AwaitingJson> awaitingApproval) {

    /** An entry with no rows is the withdrawal of its key. */
    @RegisterForReflection
    public record AwaitingJson(
            String kind, String table, List<String> key, long inputVersion, List<Map<String, String>> rows) {}

    static ReportJson of(Runs.Report report) {
        return new ReportJson(
                RunJson.of(report.run()),
                report.latestInputVersion(),
                report.outcome() == null ? null : OutcomeJson.of(report.outcome()),
                report.awaitingApproval().stream()
                        .map(entry -> new AwaitingJson(
                                Keyword.of(entry.sensitivity().orElseThrow()),
                                Keyword.of(entry.table()),
                                entry.keyParts(),
                                entry.version(),
                                entry.rows().stream().map(StandingRow::byHeader).toList()))
                        .toList());
    }
}
