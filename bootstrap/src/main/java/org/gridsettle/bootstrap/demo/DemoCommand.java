package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.cli.Preflight;
import org.gridsettle.bootstrap.cli.Product;
import org.gridsettle.bootstrap.cli.Terminal;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "gridsettle demo",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        sortOptions = false,
        showDefaultValues = true,
        description = "Runs the service on a sample market, with PostgreSQL and Keycloak, on this machine only.")
public final class DemoCommand implements Callable<Integer> {
    static final String LOOPBACK = "127.0.0.1";

    private final Path root = Path.of(System.getProperty("gridsettle.root", ""));

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the demo keeps its data, from one start to the next.")
    private Path data = root.resolve(".demo");

    @Option(names = "--port", paramLabel = "N", description = "The service's port.")
    private int port = 8080;

    @Option(names = "--keycloak-port", paramLabel = "N", description = "Keycloak's port.")
    private int keycloakPort = 8180;

    @Option(
            names = "--tariff",
            paramLabel = "NAME",
            description = "zonal or nodal, for a first start. The default is zonal.")
    private @Nullable String tariffName;

    public static void main(String... arguments) {
        // The libraries on the classpath expect this log manager, and complain of any other.
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        System.exit(Terminal.run(new DemoCommand(), arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port == keycloakPort) {
            throw new Refusal(Fault.of("--port and --keycloak-port must differ"));
        }
        DemoTariff wanted = tariffName == null ? null : DemoTariff.named(tariffName);
        Preflight.requireFreePort(LOOPBACK, port, "--port");
        Preflight.requireFreePort(LOOPBACK, keycloakPort, "--keycloak-port");
        Path home = data.toAbsolutePath().normalize();
        if (Files.exists(home) && !Files.isDirectory(home)) {
            throw new Refusal(Fault.of("--data must be a folder, and " + data + " is a file"));
        }
        Files.createDirectories(home.resolve("logs"));
        try (FileChannel lock = FileChannel.open(
                        home.resolve("demo.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                RunningServers servers = new RunningServers()) {
            if (lock.tryLock() == null) {
                throw new Refusal(
                        Fault.of("another demo is using " + data + "; stop it, or choose another folder with --data"));
            }
            Runtime.getRuntime().addShutdownHook(new Thread(servers::close));
            try {
                run(home, wanted, servers, spec.commandLine().getOut());
            } catch (IOException | UncheckedIOException failure) {
                if (!servers.isStopping()) {
                    throw failure;
                }
            }
        }
        return 0;
    }

    private void run(Path home, @Nullable DemoTariff wanted, RunningServers servers, PrintWriter out)
            throws IOException, InterruptedException {
        DemoClient client = new DemoClient(port, keycloakPort);
        // A past that was cut short cannot be picked up, since the clock has moved on.
        Path unfinished = home.resolve("past-unfinished");
        if (Files.exists(unfinished) && Files.exists(home.resolve("postgres"))) {
            DemoDatabase.discard(home);
        }
        boolean isNew = !Files.exists(home.resolve("postgres"));
        DemoTariff tariff = tariffOf(home, isNew, wanted);
        if (isNew) {
            Files.createDirectories(unfinished.resolve("META-INF/services"));
        }
        out.println("Starting Keycloak and PostgreSQL." + (isNew ? " The first start takes about two minutes." : ""));
        ServerProcess keycloak = servers.start(() ->
                DemoKeycloak.start(built("demo/keycloak-quarkus-dist.zip"), home, keycloakPort, client.service()));
        DemoDatabase database = servers.start(() -> new DemoDatabase(home));
        DemoMailbox mailbox = servers.start(() -> new DemoMailbox(client.service()));
        keycloak.waitUntil(client::keycloakIsUp);
        if (isNew) {
            out.println("Making the market's past.");
            Instant now = Clock.systemUTC().instant();
            TimedEvents chronicle = new TimedEvents(unfinished.resolve("clock"), now);
            Files.writeString(
                    unfinished.resolve("META-INF/services/" + Clock.class.getName()), DemoClock.class.getName(), UTF_8);
            String classes = String.join(
                    File.pathSeparator,
                    unfinished.toString(),
                    built("demo/*").toString(),
                    built("quarkus-app/quarkus-run.jar").toString());
            try (ServerProcess past = servers.start(() -> service(
                    home,
                    client,
                    database,
                    mailbox,
                    java(
                            "-XX:TieredStopAtLevel=1",
                            "-Dgridsettle.scheduler.cron=off",
                            "-D" + DemoClock.FILE + "=" + unfinished.resolve("clock"),
                            "-cp",
                            classes,
                            "io.quarkus.bootstrap.runner.QuarkusEntryPoint")))) {
                past.waitUntil(client::serviceIsUp);
                new DemoPast(tariff, client, chronicle, MarketTime.DEFAULT.dateOf(now), home.resolve("samples"), out)
                        .make();
            }
            DemoDatabase.delete(unfinished);
        }
        out.println("Starting the service.");
        ServerProcess service = servers.start(() -> service(home, client, database, mailbox, launchOfService()));
        service.waitUntil(client::serviceIsUp);
        out.print(welcome(client, database, mailbox, home));
        out.flush();
        throw ServerProcess.firstToEnd(keycloak, service).ended();
    }

    private DemoTariff tariffOf(Path home, boolean isNew, @Nullable DemoTariff wanted) throws IOException {
        if (isNew) {
            Objects.requireNonNullElse(wanted, DemoTariff.ZONAL).recordIn(home);
        }
        DemoTariff recorded = DemoTariff.recordedIn(home);
        if (wanted != null && wanted != recorded) {
            throw new Refusal(Fault.of(data + " holds a demo of the " + Keyword.of(recorded)
                    + " tariff; delete it, or choose another folder with --data"));
        }
        return recorded;
    }

    /** A native binary has no clock that can be moved, so the JVM has made the past for it too. */
    private List<String> launchOfService() {
        String binary = System.getenv().getOrDefault("GRIDSETTLE_BINARY", "");
        return binary.isEmpty()
                ? java("-jar", built("quarkus-app/quarkus-run.jar").toString())
                : List.of(binary);
    }

    private Path built(String name) {
        return root.resolve("bootstrap/target").resolve(name);
    }

    private static List<String> java(String... options) {
        return Stream.concat(
                        Stream.of(ServerProcess.javaHome().resolve("bin/java").toString()), Arrays.stream(options))
                .toList();
    }

    private ServerProcess service(
            Path home, DemoClient client, DemoDatabase database, DemoMailbox mailbox, List<String> launch)
            throws IOException {
        Map<String, String> settings = new HashMap<>(mailbox.settings());
        settings.putAll(Map.of(
                "GRIDSETTLE_DB_URL",
                database.url(),
                "GRIDSETTLE_DB_USER",
                "postgres",
                "GRIDSETTLE_DB_PASSWORD",
                UUID.randomUUID().toString(),
                "GRIDSETTLE_OIDC_URL",
                client.realm(),
                "GRIDSETTLE_PORTAL_SECRET",
                DemoRealm.PORTAL_SECRET,
                "GRIDSETTLE_HOST",
                LOOPBACK,
                "GRIDSETTLE_PORT",
                Integer.toString(port)));
        return new ServerProcess(
                "the service",
                home.resolve("logs/service.log"),
                Stream.concat(launch.stream(), Stream.of("serve")).toList(),
                settings);
    }

    private static String welcome(DemoClient client, DemoDatabase database, DemoMailbox mailbox, Path home) {
        return """

                Gridsettle is ready. Open %s/ and sign in as aspen, clerk or approver. Ctrl-C stops it.

                  API        %s/api/v1
                  OpenAPI    %s/q/openapi
                  Mailbox    %s
                  Keycloak   %s
                  Database   %s (user postgres)
                  Data, logs %s

                  Staff         %s
                  Participants  %s
                  Password      %s

                Try this in another terminal:

                  TOKEN=$(curl -s %s \\
                    -d client_id=%s -d grant_type=password -d username=%s -d password=%s \\
                    | sed 's/.*"access_token":"\\([^"]*\\)".*/\\1/')
                  curl -H "Authorization: Bearer $TOKEN" %s/api/v1/invoices
                """.formatted(
                        client.service(),
                        client.service(),
                        client.service(),
                        mailbox.address(),
                        client.realm(),
                        database.url(),
                        home,
                        String.join(", ", DemoRealm.STAFF),
                        String.join(", ", DemoRealm.participants()),
                        DemoRealm.PASSWORD,
                        client.tokenAddress(),
                        DemoRealm.CLIENT,
                        DemoRealm.participants().get(0),
                        DemoRealm.PASSWORD,
                        client.service());
    }
}
