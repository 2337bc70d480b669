package org.gridsettle.application.input;

/** What became of a submission. Unless it was stored, the version is the one that it left standing, with its own report. */
public record Receipt(Fate fate, InputVersion version) {
    public enum Fate {
        STORED,
        /** It repeats what is already there, so it makes no version. */
        UNCHANGED,
        DRY_RUN
    }
}
