package org.gridsettle.rest.estimate;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.estimate.Estimating;
import org.gridsettle.application.estimate.Readiness;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.estimate.Estimate;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.PageJson;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.input.ReceiptJson;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin")
@Tag(name = "Readiness")
public class ReadinessResource {
    /** {@code series}, {@code subject} and {@code detail} name what is to be estimated, as a finding does. */
    @RegisterForReflection
    public record EstimateJson(
            @Schema(required = true) @Nullable String tradeDate,

            @Schema(
                    required = true,
                    enumeration = {
                        "meter",
                        "price",
                        "ancillary_price",
                        "congestion_price",
                        "day_ahead_lmp",
                        "day_ahead_congestion",
                        "hourly_lmp",
                        "hourly_congestion",
                        "fifteen_minute_lmp",
                        "fifteen_minute_congestion",
                        "five_minute_lmp",
                        "five_minute_congestion"
                    })
            @Nullable
            String series,

            @Schema(required = true) @Nullable String subject,
            @Nullable String detail,

            @Keywords(Estimate.Method.class) @Schema(required = true) @Nullable
            String method,

            @Nullable String likeDay,
            @Schema(required = true) @Nullable String reason) {}

    /** About {@code count} intervals or hours of one series and day, of which the first starts at {@code first}. */
    @RegisterForReflection
    public record FindingJson(
            LocalDate tradeDate,
            @Keywords(Finding.Kind.class) String kind,
            boolean stopsRun,

            @Keywords(value = SeriesKey.Kind.class, growing = true) @Nullable
            String series,

            @Nullable String subject,
            @Nullable String detail,
            @Nullable OffsetDateTime first,
            int count,
            String note) {
        static FindingJson of(Finding finding) {
            Optional<SeriesKey> key = Optional.ofNullable(finding.series());
            return new FindingJson(
                    finding.tradeDate(),
                    Keyword.of(finding.kind()),
                    finding.stopsRun(),
                    key.map(series -> Keyword.of(series.kind())).orElse(null),
                    key.map(SeriesKey::subject).orElse(null),
                    key.map(SeriesKey::detail).orElse(null),
                    finding.first(),
                    finding.count(),
                    finding.detail());
        }
    }

    /** {@code ready} and {@code counts} are of all the findings, whatever the filter. Those that stop a run come first. */
    @RegisterForReflection
    public record ReadinessJson(
            long inputVersion, boolean ready, Map<String, Long> counts, PageJson<FindingJson> findings) {}

    private final Readiness readiness;
    private final Estimating estimating;
    private final Lists lists;
    private final Callers callers;

    ReadinessResource(Readiness readiness, Estimating estimating, Lists lists, Callers callers) {
        this.readiness = readiness;
        this.estimating = estimating;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Path("/readiness")
    @Operation(
            operationId = "getReadiness",
            summary = "List what is missing, estimated or unusual in a month or a trading day")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReadinessJson.class)))
    public Response report(
            @RestQuery @Nullable String month,
            @RestQuery @Nullable String tradeDate,
            @RestQuery @Keywords(Finding.Kind.class) @Nullable String kind,
            @BeanParam ListParameters list) {
        Finding.Kind wanted = Parse.choice("kind", kind, Finding.Kind.class);
        return respond(
                readiness.of(callers.current(), LineFilter.daysOf(Parse.month(month), Parse.tradeDate(tradeDate))),
                wanted,
                list,
                lists);
    }

    /** A page of a report's findings of one kind, or of all. */
    public static Response respond(
            Readiness.Report report, Finding.@Nullable Kind wanted, ListParameters list, Lists lists) {
        List<Finding> findings = report.findings().stream()
                .filter(finding -> wanted == null || finding.kind() == wanted)
                .sorted(Comparator.comparing(finding -> !finding.stopsRun()))
                .toList();
        if (list.format().among(Format.JSON, Format.CSV) == Format.CSV) {
            return Format.CSV.download(
                    DownloadNames.of(null, periodOf(report.days()), "readiness"),
                    out -> lists.write(FindingJson.class, findings.stream().map(FindingJson::of), out));
        }
        Map<String, Long> counts = report.findings().stream()
                .collect(Collectors.groupingBy(
                        finding -> Keyword.of(finding.kind()), TreeMap::new, Collectors.counting()));
        return Format.json(new ReadinessJson(
                report.inputVersion(),
                report.isReady(),
                counts,
                PageJson.of(list.page(), paging -> Page.of(findings, paging), FindingJson::of)));
    }

    @POST
    @Path("/estimates")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "fillGap", summary = "Estimate the gaps of one series and day that would stop a run")
    @APIResponse(
            responseCode = "201",
            description = ReceiptJson.WHEN,
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReceiptJson.class)))
    public Response fill(
            @Nullable EstimateJson body,
            @RestQuery @Nullable String dryRun,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        EstimateJson request = Parse.required("body", body);
        SeriesKey.Kind kind = Parse.choice("series", request.series(), Estimating.ESTIMABLE);
        SeriesKey series = new SeriesKey(
                Parse.required("series", kind),
                Parse.required("subject", Parse.name("subject", request.subject())),
                Objects.requireNonNullElse(Parse.name("detail", request.detail()), ""));
        Estimating.Order order = new Estimating.Order(
                Parse.required("tradeDate", Parse.tradeDate(request.tradeDate())),
                series,
                Parse.required("method", Parse.choice("method", request.method(), Estimate.Method.class)),
                Parse.date("likeDay", request.likeDay()),
                request.reason());
        return ReceiptJson.respond(estimating.fill(callers.current(), order, Parse.flag("dryRun", dryRun), key));
    }

    private static Object periodOf(Days days) {
        return days.first().equals(days.last()) ? days.first() : days.month();
    }
}
