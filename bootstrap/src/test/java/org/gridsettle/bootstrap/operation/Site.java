package org.gridsettle.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;

/** A database, an issuer, and the built product as real processes beside them. Closing it stops them all. */
final class Site implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(5);
    static final Path TARGET = Project.ROOT.resolve("bootstrap/target");

    final Path folder = Disk.scratch();
    final Issuer issuer = new Issuer();
    private final int port = Project.freePort();
    private final Optional<Path> binaries;
    private final List<Process> processes = new ArrayList<>();
    private EmbeddedPostgres postgres;
    private String database = "postgres";
    private String javaOptions = "-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    /** With the embedded PostgreSQL, or the one that is installed in a folder. */
    Site(Optional<Path> binaries) {
        this.binaries = binaries;
        startDatabase();
    }

    void startDatabase() {
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setPort(port)
                .setDataDirectory(folder.resolve("postgres"))
                .setCleanDataDirectory(false)
                .setLocaleConfig("locale", "C")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "/tmp")
                .setPGStartupWait(Duration.ofMinutes(2));
        binaries.ifPresent(home -> builder.setPgBinaryResolver((system, processor) -> linksTo(home)));
        postgres = Disk.io(builder::start);
    }

    /** The library takes its programs from an archive alone, so this one holds links to the installed ones. */
    private static InputStream linksTo(Path home) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(new XZCompressorOutputStream(archive))) {
            out.putArchiveEntry(new TarArchiveEntry("bin/"));
            out.closeArchiveEntry();
            for (String program : List.of("bin/initdb", "bin/pg_ctl", "bin/postgres")) {
                TarArchiveEntry link = new TarArchiveEntry(program, TarConstants.LF_SYMLINK);
                link.setLinkName(home.resolve(program).toString());
                out.putArchiveEntry(link);
                out.closeArchiveEntry();
            }
        }
        return new ByteArrayInputStream(archive.toByteArray());
    }

    void stopDatabase() {
        Disk.io(() -> {
            postgres.close();
            return null;
        });
    }

    void useDatabase(String name) {
        sql("create database " + name);
        database = name;
    }

    void useJavaOptions(String options) {
        javaOptions = options;
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    Connection connectAs(String role) throws SQLException {
        return DriverManager.getConnection(url(), role, "");
    }

    /** The first cell of each row, or nothing for a command. */
    List<String> sql(String text) {
        return sqlAs("postgres", text);
    }

    List<String> sqlAs(String role, String text) {
        try (Connection connection = connectAs(role);
                java.sql.Statement statement = connection.createStatement()) {
            List<String> cells = new ArrayList<>();
            if (statement.execute(text)) {
                for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                    cells.add(rows.getString(1));
                }
            }
            return cells;
        } catch (SQLException failed) {
            throw new IllegalStateException(failed);
        }
    }

    long count(String from) {
        return Long.parseLong(sql("select count(*) from " + from).get(0));
    }

    /** It is not yet ready. The settings are the environment's, name and value by turns. */
    Replica replica(String... settings) {
        int listening = Project.freePort();
        Map<String, String> environment = new HashMap<>(
                Map.of("GRIDSETTLE_PORT", Integer.toString(listening), "GRIDSETTLE_SCHEDULER_CRON", "off"));
        IntStream.range(0, settings.length / 2).forEach(i -> environment.put(settings[2 * i], settings[2 * i + 1]));
        Path log = folder.resolve("replica-" + processes.size() + ".log");
        return new Replica(start(log, environment, launcher(), "serve"), listening, log, issuer);
    }

    /** A command of the product. */
    Call gridsettle(Object... arguments) {
        return gridsettleWith(Map.of(), arguments);
    }

    Call gridsettleWith(Map<String, String> environment, Object... arguments) {
        return call(
                environment,
                Stream.concat(Stream.of(launcher()), Arrays.stream(arguments)).toArray());
    }

    /** Any program, with the service's settings and PostgreSQL's own. */
    Call call(Map<String, String> environment, Object... command) {
        Path log = folder.resolve("call-" + processes.size() + ".log");
        return new Call(
                start(log, environment, command)
                        .onExit()
                        .orTimeout(4 * PATIENCE.toSeconds(), TimeUnit.SECONDS)
                        .join()
                        .exitValue(),
                Disk.read(log),
                "");
    }

    /** A sample, zipped as a clerk would send it. */
    Path zippedSample(YearMonth month, Object... options) {
        Path market = folder.resolve("market-" + month);
        assertThat(Call.of(Stream.concat(Stream.of("sample", market, "--month", month), Arrays.stream(options))
                                .toArray())
                        .status())
                .isZero();
        return Disk.io(() -> {
            Path zip = folder.resolve(month + ".zip");
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
                for (Table table : Project.tablesIn(market)) {
                    out.putNextEntry(new ZipEntry(table.fileName()));
                    Files.copy(market.resolve(table.fileName()), out);
                }
            }
            return zip;
        });
    }

    @Override
    public void close() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
        issuer.close();
        stopDatabase();
    }

    static Path launcher() {
        return Project.ROOT.resolve("bootstrap/src/main/deploy/bin/gridsettle");
    }

    Process start(Path log, Map<String, String> environment, Object... command) {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(GRIDSETTLE|QUARKUS|PG).*"));
        builder.environment()
                .putAll(Map.of(
                        "GRIDSETTLE_JAR",
                        TARGET.resolve("quarkus-app/quarkus-run.jar").toString(),
                        "JAVA_OPTS",
                        javaOptions,
                        "GRIDSETTLE_DB_URL",
                        url(),
                        "GRIDSETTLE_DB_USER",
                        "postgres",
                        "GRIDSETTLE_DB_PASSWORD",
                        "not-asked-for",
                        "GRIDSETTLE_OIDC_URL",
                        issuer.address(),
                        "PGHOST",
                        "127.0.0.1",
                        "PGPORT",
                        Integer.toString(port),
                        "PGUSER",
                        "postgres",
                        "PGDATABASE",
                        database));
        builder.environment().putAll(Project.BINARY);
        builder.environment().putAll(environment);
        Process process = Disk.io(builder::start);
        processes.add(process);
        return process;
    }
}
