package org.gridsettle.application.delivery;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * The hosts that the operator lets webhooks call. An entry is {@code hooks.example.com}, or {@code *.example.com} for
 * every name below that one. It allows port 443 alone, unless it ends in another, as in {@code hooks.example.com:8443}.
 */
public record AllowedHosts(List<String> entries) {

    private static final int HTTPS_PORT = 443;
    private static final int HIGHEST_PORT = 65_535;
    private static final int LONGEST_ADDRESS = 2000;
    private static final String LABEL = "[a-z0-9-]{1,63}";

    /** A wildcard needs two labels after it, of which the last is no number, so it covers no whole top-level domain and no range of IP addresses. */
    private static final Pattern ENTRY = Pattern.compile("(?:(?:" + LABEL + "\\.){0,20}" + LABEL + "|\\*\\.(?:" + LABEL
            + "\\.){1,20}[a-z][a-z0-9-]{0,62})(?::([1-9][0-9]{0,4}))?");

    public AllowedHosts {
        entries = entries.stream().map(entry -> entry.toLowerCase(Locale.ROOT)).toList();
        if (!entries.stream().allMatch(AllowedHosts::isEntry)) {
            throw new IllegalArgumentException("not all of these are hosts: " + entries);
        }
    }

    public static boolean isEntry(String text) {
        Matcher entry = ENTRY.matcher(text.toLowerCase(Locale.ROOT));
        return entry.matches() && (entry.group(1) == null || Integer.parseInt(entry.group(1)) <= HIGHEST_PORT);
    }

    public boolean allow(URI address) {
        if (!isPlainHttps(address)) {
            return false;
        }
        String called = hostAndPort(address);
        return entries.stream()
                .map(entry -> entry.contains(":") ? entry : entry + ":" + HTTPS_PORT)
                .anyMatch(entry -> entry.startsWith("*.") ? called.endsWith(entry.substring(1)) : called.equals(entry));
    }

    /** Reads an address that somebody typed, and refuses one that may not be called. */
    URI require(@Nullable String text) {
        URI address = parse(text == null ? "" : text.strip())
                .filter(AllowedHosts::isPlainHttps)
                .orElseThrow(() -> Declined.malformed(
                        "For url, expected an address such as https://hooks.example.com/gridsettle, of at most "
                                + LONGEST_ADDRESS + " ASCII characters, with no user name and no fragment."));
        Disallowed.unless(
                allow(address),
                Obstacle.HOST_NOT_ALLOWED,
                "The operator does not allow calls to " + hostAndPort(address) + ". Ask the ISO to list that host.");
        return address;
    }

    private static Optional<URI> parse(String text) {
        try {
            return text.length() <= LONGEST_ADDRESS && text.matches("[!-~]+")
                    ? Optional.of(new URI(text))
                    : Optional.empty();
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    private static boolean isPlainHttps(URI address) {
        return "https".equalsIgnoreCase(address.getScheme())
                && address.getHost() != null
                && address.getRawUserInfo() == null
                && address.getRawFragment() == null;
    }

    private static String hostAndPort(URI address) {
        return address.getHost().toLowerCase(Locale.ROOT) + ":"
                + (address.getPort() < 0 ? HTTPS_PORT : address.getPort());
    }
}
