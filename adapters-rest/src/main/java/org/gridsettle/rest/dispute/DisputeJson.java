package org.gridsettle.rest.dispute;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.access.Addresses;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * A dispute. In a list it comes without its lines and its thread.
 *
 * @param claimed what the party claims back; negative if it was charged too little
 * @param credited by adjustments
 * @param carriedBy the first statement that carries its latest remedy
 */
@RegisterForReflection
public record DisputeJson(
        long id,
        String party,
        LocalDate tradeDate,
        int statementVersion,
        @Keywords(DisputeStatus.class) String status,
        Decimal claimed,
        Decimal granted,
        Decimal credited,
        Instant filedAt,
        @Nullable CarrierJson carriedBy,
        @Nullable List<DisputedLineJson> lines,
        @Nullable List<EventJson> thread) {
    public record CarrierJson(
            LocalDate tradeDate,
            int version,
            @Keywords(Stage.class) String stage,
            String href) {}

    /** The amount is as the disputed statement shows it. */
    public record DisputedLineJson(String charge, @Nullable Integer hour, String location, Decimal amount) {}

    /** An attachment has its file's name as its text, and an {@code href}. */
    public record EventJson(
            @Keywords(Action.class) String action,
            String by,
            Instant at,
            String text,
            @Nullable Decimal amount,
            @Nullable Long inputVersion,
            @Nullable String href) {}

    /** Describes {@code PageJson<DisputeJson>}, which an annotation cannot name. */
    public record DisputePage(List<DisputeJson> items, int offset, int limit, long total) {}

    static DisputeJson heading(Dispute dispute) {
        return of(dispute, null, null, null);
    }

    static DisputeJson whole(Disputes.Detail detail) {
        Dispute dispute = detail.dispute();
        return of(
                dispute,
                Optional.ofNullable(detail.carriedBy())
                        .map(DisputeJson::carrier)
                        .orElse(null),
                dispute.claim().lines().stream()
                        .map(line -> new DisputedLineJson(
                                line.key().chargeType().name(),
                                line.key().hour(),
                                line.key().location(),
                                Decimal.of(line.shown())))
                        .toList(),
                IntStream.range(0, dispute.events().size())
                        .mapToObj(position -> event(dispute, position))
                        .toList());
    }

    private static DisputeJson of(
            Dispute dispute,
            @Nullable CarrierJson carrier,
            @Nullable List<DisputedLineJson> lines,
            @Nullable List<EventJson> thread) {
        Claim claim = dispute.claim();
        return new DisputeJson(
                dispute.id(),
                claim.party().value(),
                claim.tradeDate(),
                claim.statementVersion(),
                Keyword.of(dispute.status()),
                Decimal.of(claim.amount()),
                Decimal.of(dispute.granted()),
                Decimal.of(dispute.credited()),
                dispute.events().get(0).at(),
                carrier,
                lines,
                thread);
    }

    private static CarrierJson carrier(Statement statement) {
        return new CarrierJson(
                statement.tradeDate(),
                statement.version(),
                Keyword.of(statement.stage()),
                "/api/v1/statements/" + Addresses.segment(statement.party()) + "/" + statement.tradeDate() + "?version="
                        + statement.version());
    }

    private static EventJson event(Dispute dispute, int position) {
        DisputeEvent event = dispute.events().get(position);
        return new EventJson(
                Keyword.of(event.action()),
                event.by(),
                event.at(),
                event.text(),
                Decimal.orNull(event.amount()),
                event.remedy() == null ? null : event.remedy().inputVersion(),
                event.action() == Action.ATTACH
                        ? "/api/v1/disputes/" + dispute.id() + "/attachments/" + position
                        : null);
    }
}
