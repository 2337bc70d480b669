package org.gridsettle.bootstrap.delivery;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.delivery.AllowedHosts;
import org.gridsettle.application.delivery.MailAddress;
import org.gridsettle.application.delivery.MailSettings;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.jspecify.annotations.Nullable;

/** The operator's variables for mail and webhooks, checked. Unless they are set, nothing is sent and no host is called. */
public record DeliverySettings(@Nullable MailServer server, MailSettings mail, AllowedHosts hosts) {

    private static final String SMTP_URL = "GRIDSETTLE_SMTP_URL";
    private static final int HIGHEST_PORT = 65_535;
    private static final Pattern SERVER = Pattern.compile("([a-z+]+)://([A-Za-z0-9.-]+)(?::([1-9][0-9]{0,4}))?/?");

    /** {@code variables} gives an empty text for one that is not set. */
    public static DeliverySettings from(UnaryOperator<String> variables) {
        Faults faults = new Faults();
        boolean hasServer = !variables.apply(SMTP_URL).isBlank();
        MailServer server = hasServer ? server(variables, faults) : null;
        MailSettings mail = hasServer
                ? new MailSettings(true, portal(variables, faults), staffAddresses(variables, faults))
                : MailSettings.NO_SERVER;
        List<String> hosts = Pattern.compile("[,\\s]+")
                .splitAsStream(variables.apply("GRIDSETTLE_WEBHOOK_HOSTS"))
                .filter(entry -> !entry.isEmpty())
                .toList();
        hosts.stream()
                .filter(entry -> !AllowedHosts.isEntry(entry))
                .forEach(entry -> faults.add(Fault.of(
                        "GRIDSETTLE_WEBHOOK_HOSTS must list hosts such as hooks.example.com, *.example.com or example.com:8443, and has \""
                                + Fault.printable(entry) + "\"")));
        faults.refuseIfAny();
        return new DeliverySettings(server, mail, new AllowedHosts(hosts));
    }

    private static @Nullable MailServer server(UnaryOperator<String> variables, Faults faults) {
        String from = address("GRIDSETTLE_MAIL_FROM", variables, faults);
        Matcher url = SERVER.matcher(variables.apply(SMTP_URL).strip());
        MailServer.Encryption encryption =
                url.matches() ? MailServer.Encryption.ofScheme(url.group(1)).orElse(null) : null;
        if (encryption == null || (url.group(3) != null && Integer.parseInt(url.group(3)) > HIGHEST_PORT)) {
            // It is not quoted, since somebody may have put a password in it.
            faults.add(Fault.of(SMTP_URL
                    + " must be smtp://HOST:PORT, smtps://HOST:PORT or smtp+plain://HOST:PORT, with no user in it"));
            return null;
        }
        String user = variables.apply("GRIDSETTLE_SMTP_USER");
        String password = variables.apply("GRIDSETTLE_SMTP_PASSWORD");
        if (user.isEmpty() != password.isEmpty()) {
            faults.add(Fault.of("GRIDSETTLE_SMTP_USER and GRIDSETTLE_SMTP_PASSWORD must be set together"));
        } else if (!user.isEmpty() && encryption == MailServer.Encryption.NONE) {
            faults.add(Fault.of(
                    "GRIDSETTLE_SMTP_PASSWORD would travel in the clear; use smtp:// or smtps:// in " + SMTP_URL));
        }
        int port = url.group(3) == null ? encryption.usualPort() : Integer.parseInt(url.group(3));
        return new MailServer(url.group(2), port, encryption, user, password, from);
    }

    private static String portal(UnaryOperator<String> variables, Faults faults) {
        String portal = variables.apply("GRIDSETTLE_PORTAL_URL").strip().replaceFirst("/$", "");
        if (!portal.matches("https?://[A-Za-z0-9.-]+(:[0-9]{1,5})?")) {
            faults.add(
                    Fault.of(
                            "GRIDSETTLE_PORTAL_URL must be the portal's public address, such as https://HOST, since each mail links to it"));
        }
        return portal;
    }

    private static Map<Caller.Role, String> staffAddresses(UnaryOperator<String> variables, Faults faults) {
        Map<Caller.Role, String> addresses = new EnumMap<>(Caller.Role.class);
        for (Caller.Role role : List.of(Caller.Role.CLERK, Caller.Role.APPROVER, Caller.Role.BOARD)) {
            String name = "GRIDSETTLE_MAIL_" + role.name();
            if (!variables.apply(name).isBlank()) {
                addresses.put(role, address(name, variables, faults));
            }
        }
        return addresses;
    }

    private static String address(String name, UnaryOperator<String> variables, Faults faults) {
        String address = variables.apply(name).strip();
        if (!MailAddress.isValid(address)) {
            faults.add(Fault.of(name + " must be one mail address, such as settlements@example.com, and is \""
                    + Fault.printable(address) + "\""));
        }
        return address;
    }
}
