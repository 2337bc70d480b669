package org.gridsettle.rest.payment;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.ledger.LegJson;
import org.jspecify.annotations.Nullable;

/**
 * An order. In a list it comes without its steps, remarks and obstacle.
 *
 * @param decider the role that may release it
 * @param obstacle why it cannot be released as things stand
 * @param steps the entries that it made or, while it is proposed, would make now
 */
@RegisterForReflection
public record OrderJson(
        long id,
        @Keywords(OrderKind.class) String kind,
        @Keywords(Order.Status.class) String status,
        Map<String, String> terms,
        String reason,
        String proposedBy,
        Instant proposedAt,
        @Keywords(Caller.Role.class) String decider,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        @Nullable String decisionReason,
        @Nullable String obstacle,
        @Nullable List<String> remarks,
        @Nullable List<LegJson> steps) {

    /** Describes {@code PageJson<OrderJson>}, which an annotation cannot name. */
    public record OrderPage(List<OrderJson> items, int offset, int limit, long total) {}

    static OrderJson heading(Order order, Orders orders) {
        return of(order, orders.deciderOf(order), null, null, null);
    }

    static OrderJson whole(Orders.View view, Orders orders) {
        return of(
                view.order(),
                orders.deciderOf(view.order()),
                view.obstacle(),
                view.remarks(),
                view.steps().stream().map(LegJson::of).toList());
    }

    private static OrderJson of(
            Order order,
            Caller.Role decider,
            @Nullable String obstacle,
            @Nullable List<String> remarks,
            @Nullable List<LegJson> steps) {
        Optional<Order.Signature> decided =
                Optional.ofNullable(order.decision()).map(Order.Decision::signed);
        return new OrderJson(
                order.id(),
                Keyword.of(order.kind()),
                Keyword.of(order.status()),
                order.terms().values(),
                order.proposed().reason(),
                order.proposed().by().name(),
                order.proposed().at(),
                Keyword.of(decider),
                decided.map(signed -> signed.by().name()).orElse(null),
                decided.map(Order.Signature::at).orElse(null),
                decided.map(Order.Signature::reason).orElse(null),
                obstacle,
                remarks,
                steps);
    }
}
