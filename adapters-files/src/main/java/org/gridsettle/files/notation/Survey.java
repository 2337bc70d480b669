package org.gridsettle.files.notation;

import java.util.function.Predicate;

/**
 * Scans all of a sheet's numbers or dates, to find how they are written. It reads the sheet again, so it is made only
 * when a cell is in doubt.
 */
public interface Survey {

    /** Goes on for as long as the receiver answers true. */
    void over(Predicate<String> receiver);
}
