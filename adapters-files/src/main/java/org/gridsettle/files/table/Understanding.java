package org.gridsettle.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Limits;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.files.sheet.Unpacker;

/**
 * A description of how one sheet of a data file is read, for a user who inspects it without a market.
 *
 * @param facts each topic with what was found, in the order in which to tell them
 */
public record Understanding(String sheet, Map<String, String> facts, List<String> warnings) {

    /** Of each sheet in the file that holds a table. What is wrong with them is added to {@code faults}. */
    public static List<Understanding> of(Path file, ZoneId zone, Conventions conventions, Faults faults)
            throws IOException {
        try (Unpacker unpacker = new Unpacker(Limits.COMMAND.unpackedBytes(), address -> true)) {
            String name = String.valueOf(file.getFileName());
            unpacker.addFile(name, file);
            return new FileInspection(unpacker.sheets(), zone, conventions, faults).of(name);
        }
    }
}
