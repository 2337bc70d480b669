package org.gridsettle.rest.statement;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/** A statement. In a list it comes without its lines. */
@RegisterForReflection
public record StatementJson(
        String party,
        String partyName,
        LocalDate tradeDate,
        int version,
        @Keywords(Stage.class) String stage,
        LocalDate issueDate,
        LocalDate disputeBy,
        Decimal net,
        @Nullable List<NetJson> charges,
        @Nullable List<LineJson> lines) {
    /** A charge's net for the day. */
    public record NetJson(String charge, @Nullable String code, Decimal net) {}

    /** Describes {@code PageJson<StatementJson>}, which an annotation cannot name. */
    public record StatementPage(List<StatementJson> items, int offset, int limit, long total) {}

    public static StatementJson of(Statement statement, @Nullable List<Line> lines) {
        return new StatementJson(
                statement.party().value(),
                statement.partyName(),
                statement.tradeDate(),
                statement.version(),
                Keyword.of(statement.stage()),
                statement.issueDate(),
                statement.disputeBy(),
                Decimal.of(statement.net()),
                lines == null
                        ? null
                        : Statement.netByChargeType(lines).entrySet().stream()
                                .map(net -> new NetJson(
                                        net.getKey().name(), LineJson.codeOf(net.getKey()), Decimal.of(net.getValue())))
                                .toList(),
                lines == null ? null : lines.stream().map(LineJson::of).toList());
    }
}
