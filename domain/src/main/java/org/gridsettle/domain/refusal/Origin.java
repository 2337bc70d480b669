package org.gridsettle.domain.refusal;

/** The file and line that a row came from. */
public record Origin(String file, long line) {
    public Fault fault(String column, String value, String cause) {
        return new Fault(file, line, column, value, cause);
    }
}
