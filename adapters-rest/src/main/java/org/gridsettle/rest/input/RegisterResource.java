package org.gridsettle.rest.input;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.input.Register;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin")
@Tag(name = "Standing data")
public class RegisterResource {
    /**
     * A change to standing data.
     *
     * @param from the first trading day on which it holds. Without it, the newest row is corrected for all its days.
     * @param values by the names of the table's columns, where an empty one clears the cell; for shares, by party
     */
    @RegisterForReflection
    public record EditJson(
            @Nullable String from,
            @Nullable Map<String, String> values,
            @Schema(required = true) @Nullable String reason) {}

    /** A row's cells that are not empty, by their columns' names. */
    @RegisterForReflection
    public record RowJson(long inputVersion, Map<String, String> values) {}

    /** Describes {@code PageJson<RowJson>}, which an annotation cannot name. */
    public record RowPage(List<RowJson> items, int offset, int limit, long total) {}

    /** The filters of a table. */
    public static class RowFilter {
        @RestQuery
        @Nullable
        String party;

        @RestQuery
        @Parameter(description = "Only the rows in force on this trading day")
        @Nullable
        String on;
    }

    private final Register register;
    private final TableWriter tables;
    private final Callers callers;

    RegisterResource(Register register, TableWriter tables, Callers callers) {
        this.register = register;
        this.tables = tables;
        this.callers = callers;
    }

    @GET
    @Path("/parties")
    @Operation(operationId = "listParties", summary = "List parties, with their dates")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = RowPage.class)))
    public Response parties(@BeanParam RowFilter filter, @BeanParam ListParameters list) {
        return list(Table.PARTIES, filter, list);
    }

    @GET
    @Path("/resources")
    @Operation(operationId = "listResources", summary = "List resources, with their owners and dates")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = RowPage.class)))
    public Response resources(@BeanParam RowFilter filter, @BeanParam ListParameters list) {
        return list(Table.RESOURCES, filter, list);
    }

    @GET
    @Path("/shares")
    @Operation(operationId = "listShares", summary = "List the shares of paths, points and units, with their dates")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = RowPage.class)))
    public Response shares(@BeanParam RowFilter filter, @BeanParam ListParameters list) {
        return list(Table.SHARES, filter, list);
    }

    @GET
    @Path("/adjustments")
    @Operation(operationId = "listAdjustments", summary = "List adjustments, with their reasons")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = RowPage.class)))
    public Response adjustments(@BeanParam RowFilter filter, @BeanParam ListParameters list) {
        return list(Table.ADJUSTMENTS, filter, list);
    }

    @PUT
    @Path("/parties/{party}")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "changeParty", summary = "Add a party, or change it from a day")
    @APIResponse(
            responseCode = "201",
            description = ReceiptJson.WHEN,
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReceiptJson.class)))
    public Response party(@RestPath String party, @Nullable EditJson edit, @RestQuery @Nullable String dryRun) {
        return ReceiptJson.respond(
                register.change(callers.current(), Table.PARTIES, party.strip(), editOf(edit, dryRun)));
    }

    @PUT
    @Path("/resources/{resource}")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "changeResource", summary = "Add a resource, or change it or its owner from a day")
    @APIResponse(
            responseCode = "201",
            description = ReceiptJson.WHEN,
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReceiptJson.class)))
    public Response resource(@RestPath String resource, @Nullable EditJson edit, @RestQuery @Nullable String dryRun) {
        return ReceiptJson.respond(
                register.change(callers.current(), Table.RESOURCES, resource.strip(), editOf(edit, dryRun)));
    }

    @PUT
    @Path("/crrs/{crr}")
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "changeRight",
            summary = "Add a Congestion Revenue Right, or change it or its holder from a day")
    @APIResponse(
            responseCode = "201",
            description = ReceiptJson.WHEN,
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReceiptJson.class)))
    public Response right(@RestPath String crr, @Nullable EditJson edit, @RestQuery @Nullable String dryRun) {
        return ReceiptJson.respond(register.change(callers.current(), Table.CRRS, crr.strip(), editOf(edit, dryRun)));
    }

    @PUT
    @Path("/shares/{kind}/{subject}")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "changeShares", summary = "Set all the shares of a path, a point or a unit, from a day")
    @APIResponse(
            responseCode = "201",
            description = ReceiptJson.WHEN,
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReceiptJson.class)))
    public Response share(
            @RestPath @Keywords(Share.Kind.class) String kind,
            @RestPath String subject,
            @Nullable EditJson edit,
            @RestQuery @Nullable String dryRun) {
        return ReceiptJson.respond(register.changeShares(
                callers.current(),
                requireNonNull(Parse.choice("kind", kind, Share.Kind.class)),
                subject.strip(),
                editOf(edit, dryRun)));
    }

    @PUT
    @Path("/adjustments/{adjustment}")
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "changeAdjustment",
            summary = "Enter an adjustment under an id of your choosing, for what no input can express")
    @APIResponse(
            responseCode = "201",
            description = ReceiptJson.WHEN,
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReceiptJson.class)))
    public Response adjustment(
            @RestPath String adjustment, @Nullable EditJson edit, @RestQuery @Nullable String dryRun) {
        return ReceiptJson.respond(register.adjust(callers.current(), adjustment.strip(), editOf(edit, dryRun)));
    }

    private Response list(Table table, RowFilter filter, ListParameters list) {
        return respond(
                table,
                register.list(callers.current(), table, Parse.party(filter.party), Parse.date("on", filter.on)),
                list,
                tables);
    }

    /** The CSV has the table's own columns. Those of resources and parties were released without {@code node} and {@code address}, and gain them only where one is set. */
    static Response respond(Table table, List<Register.Listed> rows, ListParameters list, TableWriter tables) {
        List<Column> columns = table.columns().stream()
                .filter(column -> (column != Column.NODE && column != Column.ADDRESS)
                        || rows.stream()
                                .anyMatch(listed -> !listed.row().get(column).isEmpty()))
                .toList();
        String header = columns.stream().map(Column::header).collect(Collectors.joining(","));

        return list.format()
                .list(
                        Keyword.of(table),
                        list.page(),
                        paging -> Page.of(rows, paging),
                        listed ->
                                new RowJson(listed.inputVersion(), listed.row().byHeader()),
                        (form, all, out) -> tables.write(
                                form,
                                out,
                                header,
                                all.map(listed -> columns.stream()
                                        .map(listed.row()::valueOf)
                                        .toList())));
    }

    private static Register.Edit editOf(@Nullable EditJson body, @Nullable String dryRun) {
        EditJson edit = Parse.required("body", body);
        Map<String, String> values = Parse.required("values", edit.values());
        values.forEach((column, value) ->
                Parse.required("value of " + Fault.printable(column) + ", or \"\" to clear it", value));
        return new Register.Edit(Parse.date("from", edit.from()), values, edit.reason(), Parse.flag("dryRun", dryRun));
    }
}
