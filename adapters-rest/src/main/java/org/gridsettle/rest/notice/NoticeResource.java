package org.gridsettle.rest.notice;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Addresses;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/notices")
@Tag(name = "Notices")
public class NoticeResource {
    /** {@code href} is where to read what it is about. */
    @RegisterForReflection
    public record NoticeJson(
            long id,
            String party,

            @Keywords(value = Notice.Kind.class, growing = true)
            String kind,

            String text,
            String href,
            Instant sentAt,
            @Nullable Instant readAt) {
        static NoticeJson of(Notice.Sent sent) {
            Notice notice = sent.notice();
            String address =
                    switch (notice.kind()) {
                        case STATEMENTS, DISPUTE_DEADLINE ->
                            "statements?party=" + Addresses.segment(notice.party()) + "&month=";
                        case INVOICE, PAYMENT_DEADLINE -> "invoices/";
                        case DISPUTE -> "disputes/";
                        case PROCEEDING -> "proceedings/";
                        case RERUN_REQUEST -> "rerun-requests/";
                        case CALENDAR, CALENDAR_POSTED -> "calendars/";
                        case ACCOUNT, PAYMENT_DEFAULT, EXPOSURE -> "accounts/" + Addresses.segment(notice.party());
                        case BANK_FAILURE -> "payment-notices?kind=bank_failure&paymentDate=";
                    };
            String href = "/api/v1/" + address + notice.reference()
                    + (notice.kind() == Notice.Kind.CALENDAR_POSTED ? "?edition=posted" : "");
            return new NoticeJson(
                    sent.id(),
                    notice.party().value(),
                    Keyword.of(notice.kind()),
                    notice.text(),
                    href,
                    sent.sentAt(),
                    sent.readAt());
        }
    }

    /** Describes {@code PageJson<NoticeJson>}, which an annotation cannot name. */
    public record NoticePage(List<NoticeJson> items, int offset, int limit, long total) {}

    private final Notices notices;
    private final Lists lists;
    private final Callers callers;

    NoticeResource(Notices notices, Lists lists, Callers callers) {
        this.notices = notices;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "listNotices", summary = "List notices, newest first")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = NoticePage.class)))
    public Response list(
            @RestQuery @Nullable String party,
            @RestQuery @Keywords(value = Notice.Kind.class, growing = true) @Nullable String kind,
            @RestQuery @Nullable String unread,
            @BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "notices",
                NoticeJson.class,
                list,
                paging -> notices.list(
                        caller,
                        Parse.party(party),
                        Parse.choice("kind", kind, Notice.Kind.class),
                        Parse.flag("unread", unread),
                        paging),
                NoticeJson::of);
    }

    @PUT
    @Path("/{notice}/read")
    @Operation(operationId = "markNoticeRead", summary = "Mark a notice as read, for its whole party")
    public NoticeJson read(@RestPath long notice) {
        return NoticeJson.of(notices.markRead(callers.current(), notice));
    }
}
