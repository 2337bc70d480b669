package org.gridsettle.rest.rounding;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.rounding.Clearing;
import org.gridsettle.application.rounding.Rounding;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.access.RejectionJson;
import org.gridsettle.rest.access.RejectionJson.RejectionRequest;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/rounding")
@Tag(name = "Rounding")
public class RoundingResource {
    /** The first and the last Billing Period. */
    @RegisterForReflection
    public record IntervalJson(
            @Schema(required = true, examples = "2004-01") @Nullable
            String from,

            @Schema(required = true, examples = "2004-06") @Nullable
            String to,

            @Nullable String reason) {}

    @RegisterForReflection
    public record ShareJson(String party, Decimal amount) {
        static List<ShareJson> of(Map<PartyId, Money> shares) {
            return shares.entrySet().stream()
                    .map(share -> new ShareJson(share.getKey().value(), Decimal.of(share.getValue())))
                    .toList();
        }
    }

    /** The balance is what invoices have taken beyond the exact amounts: {@code uncleared}, and shares that await an invoice. */
    @RegisterForReflection
    public record AccountJson(Decimal balance, Decimal uncleared, List<ShareJson> unbilledShares) {}

    @RegisterForReflection
    public record ClearingJson(
            long id,
            String from,
            String to,
            Decimal total,
            List<ShareJson> shares,
            String reason,
            String proposedBy,
            Instant proposedAt,
            @Nullable String approvedBy,
            @Nullable Instant approvedAt,
            @Nullable RejectionJson rejection) {
        static ClearingJson of(Clearing clearing) {
            Clearing.Proposal proposal = clearing.proposal();
            return new ClearingJson(
                    clearing.id(),
                    proposal.from().toString(),
                    proposal.to().toString(),
                    Decimal.of(proposal.total()),
                    ShareJson.of(proposal.shares()),
                    proposal.reason(),
                    proposal.by().name(),
                    proposal.at(),
                    clearing.approvedBy() == null ? null : clearing.approvedBy().name(),
                    clearing.approvedAt(),
                    RejectionJson.orNull(clearing.rejection()));
        }
    }

    /** Describes {@code PageJson<ClearingJson>}, which an annotation cannot name. */
    public record ClearingPage(List<ClearingJson> items, int offset, int limit, long total) {}

    private static final String CLEARINGS = "/admin/rounding/clearings";

    private final Rounding rounding;
    private final Lists lists;
    private final Callers callers;

    RoundingResource(Rounding rounding, Lists lists, Callers callers) {
        this.rounding = rounding;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "getRoundingAccount", summary = "Read the rounding account")
    public AccountJson account() {
        Rounding.Account account = rounding.account(callers.current());
        return new AccountJson(
                Decimal.of(account.balance()), Decimal.of(account.uncleared()), ShareJson.of(account.unbilledShares()));
    }

    @GET
    @Path("/clearings")
    @Operation(operationId = "listClearings", summary = "List clearings of the rounding account, newest first")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ClearingPage.class)))
    public Response list(@BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "clearings", ClearingJson.class, list, paging -> rounding.list(caller, paging), ClearingJson::of);
    }

    @POST
    @Path("/clearings")
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "proposeClearing",
            summary = "Propose to clear some months' rounding, pro rata to Measured Demand")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ClearingJson.class)))
    public Response propose(@Nullable IntervalJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        IntervalJson interval = Parse.required("body", body);
        return Format.created(
                CLEARINGS,
                ClearingJson.of(rounding.propose(
                        callers.current(),
                        Parse.required("first month, as from", Parse.month(interval.from())),
                        Parse.required("last month, as to", Parse.month(interval.to())),
                        interval.reason(),
                        key)));
    }

    @POST
    @Path("/clearings/{clearing}/approval")
    @Operation(operationId = "approveClearing", summary = "Approve a clearing that somebody else proposed")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ClearingJson.class)))
    public Response approve(@RestPath long clearing, @RestHeader("Idempotency-Key") @Nullable String key) {
        return Format.created(CLEARINGS, ClearingJson.of(rounding.approve(callers.current(), clearing, key)));
    }

    @POST
    @Path("/clearings/{clearing}/rejection")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "rejectClearing", summary = "Send a clearing back with a reason")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ClearingJson.class)))
    public Response reject(
            @RestPath long clearing,
            @Nullable RejectionRequest body,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        return Format.created(
                CLEARINGS,
                ClearingJson.of(rounding.reject(callers.current(), clearing, RejectionRequest.reasonOf(body), key)));
    }
}
