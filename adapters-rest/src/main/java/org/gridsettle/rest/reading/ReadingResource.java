package org.gridsettle.rest.reading;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.reading.MeterReading;
import org.gridsettle.application.reading.MeterTemplates;
import org.gridsettle.application.reading.ReadingChange;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/meter-data")
@Tag(name = "Meter data")
public class ReadingResource {
    /**
     * What one version of the inputs did to one interval's reading, in MWh.
     *
     * @param party the Scheduling Coordinator that sent it
     * @param before absent if the version added the reading
     * @param after absent if the version withdrew it
     */
    @RegisterForReflection
    public record ReadingChangeJson(
            long inputVersion,
            @Keywords(InputVersion.Mode.class) String mode,
            String sentBy,
            Instant sentAt,
            @Nullable String party,
            String reason,
            OffsetDateTime start,
            @Nullable Decimal before,
            @Nullable Decimal after,
            boolean estimatedBefore,
            boolean estimatedAfter) {
        static ReadingChangeJson of(ReadingChange change) {
            ReadingChange.Sending sending = change.sending();
            Optional<MeterReading> before = Optional.ofNullable(change.before());
            Optional<MeterReading> after = Optional.ofNullable(change.after());
            return new ReadingChangeJson(
                    sending.version(),
                    Keyword.of(sending.mode()),
                    sending.by(),
                    sending.at(),
                    Objects.toString(sending.party(), null),
                    sending.reason(),
                    change.start(),
                    before.map(reading -> Decimal.of(reading.mwh())).orElse(null),
                    after.map(reading -> Decimal.of(reading.mwh())).orElse(null),
                    before.filter(MeterReading::estimated).isPresent(),
                    after.filter(MeterReading::estimated).isPresent());
        }
    }

    /** Describes {@code PageJson<ReadingChangeJson>}, which an annotation cannot name. */
    public record ReadingChangePage(List<ReadingChangeJson> items, int offset, int limit, long total) {}

    private final MeterTemplates templates;
    private final TableWriter tables;
    private final Lists lists;
    private final Callers callers;

    ReadingResource(MeterTemplates templates, TableWriter tables, Lists lists, Callers callers) {
        this.templates = templates;
        this.tables = tables;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Path("/history/{resource}/{tradeDate}")
    @Operation(
            operationId = "getReadingHistory",
            summary = "List each change to a resource's readings of a day, with who sent it, oldest first")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReadingChangePage.class)))
    public Response history(@RestPath String resource, @RestPath String tradeDate, @BeanParam ListParameters list) {
        return lists.of(
                "reading-history-" + resource,
                ReadingChangeJson.class,
                list,
                templates
                        .history()
                        .of(callers.current(), resource, Parse.required("tradeDate", Parse.tradeDate(tradeDate))),
                ReadingChangeJson::of);
    }

    @GET
    @Path("/template")
    @Operation(
            operationId = "getMeterTemplate",
            summary = "Download a party's readings of a month or a day, to fill in or correct and send back")
    @APIResponse(
            responseCode = "200",
            content = {@Content(mediaType = Format.XLSX_TYPE), @Content(mediaType = Format.CSV_TYPE)})
    public Response template(
            @RestQuery @Nullable String party,
            @RestQuery @Nullable String month,
            @RestQuery @Nullable String tradeDate,
            @RestQuery @Nullable String resource,
            @BeanParam FormatParameters format) {
        Caller caller = callers.current();
        PartyId whose =
                caller.isStaff() ? Parse.required("party", Parse.party(party)) : caller.actingFor(Parse.party(party));
        Format wanted = format.among(Format.XLSX, Format.CSV);
        List<List<?>> rows = templates.rows(
                caller,
                whose,
                LineFilter.daysOf(Parse.month(month), Parse.tradeDate(tradeDate)),
                Parse.name("resource", resource));
        return wanted.download(
                format.names().of("meter"),
                out -> tables.write(wanted.table(), out, MeterTemplates.HEADER, rows.stream()));
    }
}
