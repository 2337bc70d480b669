package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Unpacks the real Keycloak into the demo's folder, where it also keeps its users, and starts it. */
final class DemoKeycloak {
    private static final List<String> THEME = List.of(
            "theme.properties",
            "messages/messages_en.properties",
            "resources/css/gridsettle.css",
            "resources/img/icon.svg");

    private DemoKeycloak() {}

    static ServerProcess start(Path archive, Path home, int port, String portal) throws IOException {
        Path keycloak = home.resolve("keycloak");
        if (!Files.exists(keycloak)) {
            unpack(archive, keycloak);
        }
        installTheme(keycloak);
        Path imports = Files.createDirectories(keycloak.resolve("data/import"));
        Files.writeString(imports.resolve("gridsettle-realm.json"), DemoRealm.json(portal), UTF_8);
        // A fixed hostname gives tokens one issuer, whether they are fetched from localhost or from 127.0.0.1.
        return new ServerProcess(
                "Keycloak",
                home.resolve("logs/keycloak.log"),
                List.of(
                        "sh",
                        keycloak.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--import-realm",
                        "--http-host=" + DemoCommand.LOOPBACK,
                        "--http-port=" + port,
                        "--hostname=http://localhost:" + port),
                Map.of(
                        "JAVA_HOME",
                        ServerProcess.javaHome().toString(),
                        "JAVA_OPTS_APPEND",
                        "-XX:TieredStopAtLevel=1"));
    }

    private static void installTheme(Path keycloak) throws IOException {
        for (String name : THEME) {
            String place = "themes/gridsettle/login/" + name;
            Path file = keycloak.resolve(place);
            Files.createDirectories(requireNonNull(file.getParent()));
            try (InputStream in = DemoKeycloak.class.getResourceAsStream(place)) {
                Files.copy(requireNonNull(in), file, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /** The folder gets its name last, so a start that is cut short unpacks it again. */
    private static void unpack(Path archive, Path keycloak) throws IOException {
        Path partial = keycloak.resolveSibling("keycloak-unpacking");
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file =
                        partial.resolve(entry.subpath(1, entry.getNameCount()).toString());
                Files.createDirectories(requireNonNull(file.getParent()));
                Files.copy(entry, file, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.move(partial, keycloak);
    }
}
