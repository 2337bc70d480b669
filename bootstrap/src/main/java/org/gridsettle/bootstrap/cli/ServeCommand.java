package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        description = "Runs the service against your own PostgreSQL and Keycloak.",
        footer = {
            "",
            "Environment variables:",
            "  GRIDSETTLE_DB_URL             jdbc:postgresql://HOST:5432/DATABASE",
            "  GRIDSETTLE_DB_USER            the owner, or migrate's --service-role",
            "  GRIDSETTLE_DB_PASSWORD        there is no default",
            "  GRIDSETTLE_DB_CONNECTIONS     the most connections to open (default: 20)",
            "  GRIDSETTLE_LOCK_WAIT_SECONDS  the longest wait for a lock (default: 60)",
            "  GRIDSETTLE_OIDC_URL           https://HOST/realms/gridsettle",
            "  GRIDSETTLE_PORTAL_SECRET      the secret of the client gridsettle-portal",
            "  GRIDSETTLE_CA_FILE            a PEM file of private certificate authorities",
            "  GRIDSETTLE_BEHIND_PROXY       true to trust X-Forwarded (default: false)",
            "  GRIDSETTLE_WORKERS            how many days to settle at once (default: 2)",
            "  GRIDSETTLE_DRAIN_SECONDS      how long to answer after SIGTERM (default: 0)",
            "  GRIDSETTLE_HOST               the address to listen on (default: 127.0.0.1)",
            "  GRIDSETTLE_PORT               the port to listen on (default: 8080)",
            "  GRIDSETTLE_SMTP_URL           smtp://HOST:587 (default: no mail is sent)",
            "  GRIDSETTLE_SMTP_USER          if that server asks for a login",
            "  GRIDSETTLE_SMTP_PASSWORD      that user's password",
            "  GRIDSETTLE_MAIL_FROM          the address that mail comes from",
            "  GRIDSETTLE_PORTAL_URL         https://HOST, for the links in mail",
            "  GRIDSETTLE_MAIL_CLERK         the address for mail to clerks",
            "  GRIDSETTLE_MAIL_APPROVER      the address for mail to approvers",
            "  GRIDSETTLE_MAIL_BOARD         the address for mail to the Board",
            "  GRIDSETTLE_WEBHOOK_HOSTS      the hosts that may be called (default: none)"
        })
final class ServeCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        Preflight.check(System.getenv());
        try (ServiceSettings settings = new ServiceSettings(System.getenv())) {
            settings.applyForServing(Preflight.checkSchema(settings));
            return QuarkusLifecycle.serve(settings);
        }
    }
}
