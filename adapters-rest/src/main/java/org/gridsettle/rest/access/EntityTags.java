package org.gridsettle.rest.access;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/**
 * Tags an answer with a digest of its own bytes, and answers 304 to a caller that already has them. The route has run by
 * then, so access has been checked, and the tag follows whatever the answer comes to hold.
 */
@Singleton
class EntityTags {
    private static final int TAG_BYTES = 18;

    private final ObjectMapper json;

    EntityTags(ObjectMapper json) {
        this.json = json;
    }

    /** A whole list that is streamed as a table may be of any length, so it has no tag. */
    @Tagged
    @ServerResponseFilter
    void tag(ContainerRequestContext request, ContainerResponseContext response) throws JsonProcessingException {
        Object entity = response.getEntity();
        if (response.getStatus() != Response.Status.OK.getStatusCode()
                || entity == null
                || entity instanceof StreamingOutput) {
            return;
        }
        byte[] body = entity instanceof byte[] document ? document : json.writeValueAsBytes(entity);
        String tag = tagOf(body);
        response.getHeaders().putSingle(HttpHeaders.ETAG, tag);
        if (names(request.getHeaderString(HttpHeaders.IF_NONE_MATCH), tag)) {
            response.setStatus(Response.Status.NOT_MODIFIED.getStatusCode());
            response.setEntity(null);
            response.getHeaders().remove(HttpHeaders.CONTENT_TYPE);
            response.getHeaders().remove(HttpHeaders.CONTENT_DISPOSITION);
        } else {
            response.setEntity(body);
            if (!(entity instanceof byte[])) {
                // A route that returns a plain record has no type yet, and bytes would not be taken for JSON.
                response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, Format.JSON_TYPE + ";charset=UTF-8");
            }
        }
    }

    /** If-None-Match compares weakly, so a tag that a proxy has marked as weak still counts (RFC 9110, 13.1.2). */
    private static boolean names(@Nullable String ifNoneMatch, String tag) {
        return ifNoneMatch != null
                && Arrays.stream(ifNoneMatch.split(",", -1))
                        .map(String::strip)
                        .anyMatch(given -> given.equals("*") || given.equals(tag) || given.equals("W/" + tag));
    }

    private static String tagOf(byte[] body) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(body);
            return '"' + Base64.getUrlEncoder().encodeToString(Arrays.copyOf(digest, TAG_BYTES)) + '"';
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
