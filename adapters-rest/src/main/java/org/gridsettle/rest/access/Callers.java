package org.gridsettle.rest.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.JsonString;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Reads the caller from the request's token, which has already been verified. */
@RequestScoped
public class Callers {
    private final SecurityIdentity identity;

    Callers(SecurityIdentity identity) {
        this.identity = identity;
    }

    public Caller current() {
        JsonWebToken token = token().orElseThrow(
                        () -> Declined.forbidden("The token does not say whose it is: it has no sub claim."));
        Set<Caller.Role> roles = Arrays.stream(Caller.Role.values())
                .filter(role -> identity.hasRole(Keyword.of(role)))
                .collect(Collectors.toSet());
        return new Caller(actorIn(token), roles, partiesIn(token.getClaim("parties")));
    }

    /** Empty if the token does not say. */
    Optional<Actor> actor() {
        return token().map(Callers::actorIn);
    }

    private Optional<JsonWebToken> token() {
        return identity.getPrincipal() instanceof JsonWebToken token && token.getSubject() != null
                ? Optional.of(token)
                : Optional.empty();
    }

    private static Actor actorIn(JsonWebToken token) {
        return new Actor(token.getSubject(), Objects.requireNonNullElse(token.getName(), token.getSubject()));
    }

    /** The claim is a list of identifiers, or a single one. Anything else gives no party. */
    private static Set<PartyId> partiesIn(@Nullable Object claim) {
        Stream<?> values = claim instanceof Collection<?> list ? list.stream() : Stream.ofNullable(claim);
        return values.map(value ->
                        value instanceof JsonString json ? json.getString() : value instanceof String text ? text : "")
                .filter(id -> !id.isEmpty())
                .map(PartyId::new)
                .collect(Collectors.toSet());
    }
}
