package org.gridsettle.application.input;

import java.util.List;

/**
 * The answer to an import, or to any other change to the inputs. Unless it was stored, the version is the one that it
 * left standing, with its own report.
 *
 * @param howRead for a dry run, what was taken from where in each file
 */
public record Receipt(Fate fate, InputVersion version, List<String> howRead) {
    public Receipt {
        howRead = List.copyOf(howRead);
    }

    public Receipt(Fate fate, InputVersion version) {
        this(fate, version, List.of());
    }

    public enum Fate {
        STORED,
        /** It repeats what is already there, so it makes no version. */
        UNCHANGED,
        DRY_RUN
    }
}
