package org.gridsettle.rest.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.security.MessageDigest;
import java.util.UUID;
import org.gridsettle.application.access.Declined;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other sites from posting in a user's name. A form must repeat a cookie that they cannot read, and the browser
 * must not say that it comes from one. Quarkus's own filter would ask the same of the API, which takes no cookie.
 */
final class CsrfProtection {
    static final String FIELD = "csrf";

    private static final String COOKIE = "gridsettle_csrf";

    private CsrfProtection() {}

    static String token(RoutingContext request) {
        Cookie cookie = request.request().getCookie(COOKIE);
        if (cookie != null && cookie.getValue().matches("[0-9a-f-]{36}")) {
            return cookie.getValue();
        }
        String token = UUID.randomUUID().toString();
        request.response().addCookie(safe(request, COOKIE, token));
        return token;
    }

    static void check(RoutingContext request, @Nullable String sent) {
        Cookie cookie = request.request().getCookie(COOKIE);
        String site = request.request().getHeader("Sec-Fetch-Site");
        if (cookie == null
                || sent == null
                || (site != null && !site.equals("same-origin"))
                || !MessageDigest.isEqual(cookie.getValue().getBytes(UTF_8), sent.getBytes(UTF_8))) {
            throw Declined.forbidden("This form did not come from the portal, or is out of date. Load its page again.");
        }
    }

    static Cookie safe(RoutingContext request, String name, String value) {
        return Cookie.cookie(name, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure("https".equals(request.request().scheme()));
    }
}
