package org.gridsettle.rest.statement;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.PageJson;
import org.gridsettle.rest.access.PageParameters;
import org.jspecify.annotations.Nullable;

@RegisterForReflection
public record LineJson(
        String party,
        String charge,
        @Nullable String code,
        LocalDate tradeDate,
        @Nullable Integer hour,
        String location,
        @Nullable Decimal quantity,
        @Nullable Decimal price,
        Decimal amount,
        boolean estimated) {
    /** Describes {@code PageJson<LineJson>}, which an annotation cannot name. */
    public record LinePage(List<LineJson> items, int offset, int limit, long total) {}

    public static LineJson of(Line line) {
        return new LineJson(
                line.party().value(),
                line.chargeType().name(),
                codeOf(line.chargeType()),
                line.tradeDate(),
                line.hour(),
                line.location(),
                Decimal.orNull(line.quantity()),
                Decimal.orNull(line.price()),
                Decimal.of(line.amount()),
                line.estimated());
    }

    /** Absent for a charge that has none. */
    public static @Nullable String codeOf(ChargeType charge) {
        return charge.code().isEmpty() ? null : charge.code();
    }

    public static Response respond(
            String content,
            LineStore.Selection lines,
            PageParameters page,
            FormatParameters format,
            StatementDocuments documents) {
        Format wanted = format.among(Format.JSON, Format.CSV, Format.XLSX);
        if (wanted != Format.JSON) {
            return wanted.download(
                    format.names().of(content), out -> documents.lines(wanted.table(), lines.all(), out));
        }
        return Format.json(PageJson.of(page, lines::page, LineJson::of));
    }
}
