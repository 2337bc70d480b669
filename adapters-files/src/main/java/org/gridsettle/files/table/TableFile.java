package org.gridsettle.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A file that may hold a table.
 *
 * @param path as messages name it, with a slash at the end for a folder
 */
record TableFile(String path, long bytes, Content content) {
    TableFile {
        path = path.replaceAll("\\p{Cc}", "?");
    }

    interface Content {
        InputStream open() throws IOException;
    }

    static TableFile of(String name, Path file) throws IOException {
        return new TableFile(
                Files.isDirectory(file) ? name + "/" : name, Files.size(file), () -> Files.newInputStream(file));
    }

    List<String> parts() {
        return Pattern.compile("[/\\\\]").splitAsStream(path).toList();
    }

    /** What editors and operating systems leave beside people's files. */
    boolean isLitter() {
        return parts().stream()
                .anyMatch(part -> (part.startsWith(".") && !part.equals(".") && !part.equals(".."))
                        || part.startsWith("~$")
                        || part.equals("__MACOSX"));
    }
}
