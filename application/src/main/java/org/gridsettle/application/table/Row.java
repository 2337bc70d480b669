package org.gridsettle.application.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Reads one row's cells as values. A bad cell is noted as a fault and yields a stand-in, so that checking goes on and
 * one refusal lists everything. Nothing made from a stand-in is ever settled or stored.
 */
public final class Row {
    public static final int LONGEST_IDENTIFIER = 64;
    public static final int LONGEST_NAME = 200;
    public static final int LONGEST_NOTE = 2000;

    private static final char UNDECODABLE = '\uFFFD';

    private final Cells cells;
    private final Faults faults;
    private @Nullable Set<Column> rejected;

    public Row(Cells cells, Faults faults) {
        this.cells = cells;
        this.faults = faults;
    }

    public Origin origin() {
        return cells.origin();
    }

    public Fault fault(Column column, String cause) {
        return cells.fault(column, cause);
    }

    public String raw(Column column) {
        return cells.get(column);
    }

    public boolean isOfDownload() {
        return cells.isOfDownload();
    }

    public boolean has(Column column) {
        return !raw(column).isEmpty();
    }

    public boolean isSound() {
        return rejected == null;
    }

    public boolean isSound(Column column) {
        return rejected == null || !rejected.contains(column);
    }

    /** Notes a fault, unless the cell already has one. */
    public void reject(Column column, String cause) {
        if (rejected == null) {
            rejected = EnumSet.noneOf(Column.class);
        }
        if (rejected.add(column)) {
            faults.add(fault(column, cause));
        }
    }

    public void require(boolean condition, Column column, String cause) {
        if (!condition) {
            reject(column, cause);
        }
    }

    /** Notes that a cell is none of the known ids, with the one that was probably meant. */
    public void rejectUnknown(Column column, String cause, Collection<?> known) {
        reject(column, faults.isFull() ? cause : cause + Spelling.suggestedId(raw(column), known));
    }

    public void requireAmong(Set<String> known, Column column, String cause) {
        if (!known.contains(raw(column))) {
            rejectUnknown(column, cause, known);
        }
    }

    public String identifier(Column column) {
        require(has(column), column, "expected an identifier, and the cell is empty");
        return has(column) ? text(column, LONGEST_IDENTIFIER, false) : "?";
    }

    public @Nullable String optionalIdentifier(Column column) {
        return has(column) ? identifier(column) : null;
    }

    public String name(Column column) {
        require(has(column), column, "expected some text, and the cell is empty");
        return text(column, LONGEST_NAME, false);
    }

    public String note(Column column) {
        return text(column, LONGEST_NOTE, true);
    }

    public long units(Column column, Measure measure) {
        try {
            return measure.parse(raw(column));
        } catch (NumberFormatException bad) {
            reject(column, has(column) ? String.valueOf(bad.getMessage()) : "expected a number, and the cell is empty");
            return 0;
        }
    }

    public long unitsOr(Column column, Measure measure, long whenEmpty) {
        return has(column) ? units(column, measure) : whenEmpty;
    }

    public BigDecimal number(Column column, Measure measure) {
        return BigDecimal.valueOf(units(column, measure), measure.decimals());
    }

    public BigDecimal positive(Column column, Measure measure) {
        BigDecimal number = number(column, measure);
        require(number.signum() > 0, column, "expected a number above zero");
        return number;
    }

    public BigDecimal notNegative(Column column, Measure measure) {
        BigDecimal number = number(column, measure);
        require(number.signum() >= 0, column, "expected zero or more");
        return number;
    }

    public BigDecimal fraction(Column column) {
        BigDecimal number = number(column, Measure.FACTOR);
        require(
                number.signum() >= 0 && number.compareTo(BigDecimal.ONE) <= 0,
                column,
                "expected a fraction from 0 to 1");
        return number;
    }

    public int count(Column column) {
        int count = Math.toIntExact(units(column, Measure.COUNT));
        require(count >= 0, column, "expected zero or more");
        return count;
    }

    public int year(Column column) {
        require(raw(column).matches("[1-9][0-9]{3}"), column, "expected a year such as 2004");
        return count(column);
    }

    public Money money(Column column) {
        return new Money(units(column, Measure.MONEY));
    }

    public Money moneyOrZero(Column column) {
        return has(column) ? money(column) : Money.ZERO;
    }

    /** Empty means no. */
    public boolean flag(Column column) {
        return isSecondOf(column, "no", "yes");
    }

    /** Reads a choice of two words, of which the first is the default. */
    public boolean isSecondOf(Column column, String first, String second) {
        String word = raw(column);
        if (!word.isEmpty() && !word.equals(first) && !word.equals(second)) {
            reject(column, "expected " + first + " or " + second);
        }
        return word.equals(second);
    }

    public <E extends Enum<E>> E keyword(Column column, Class<E> type) {
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (constant.name().length() == raw(column).length()
                    && Keyword.of(constant).equals(raw(column))) {
                return constant;
            }
        }
        reject(
                column,
                "expected one of " + Arrays.stream(constants).map(Keyword::of).collect(Collectors.joining(", ")));
        return constants[0];
    }

    public LocalDate date(Column column) {
        try {
            return LocalDate.parse(raw(column).length() == "2004-07-31".length() ? raw(column) : "");
        } catch (DateTimeParseException bad) {
            reject(column, "expected a date such as 2004-07-31");
            return LocalDate.MIN;
        }
    }

    public LocalDate dateOr(Column column, LocalDate whenEmpty) {
        LocalDate date = has(column) ? date(column) : whenEmpty;
        return isSound(column) ? date : whenEmpty;
    }

    private String text(Column column, int longest, boolean severalLines) {
        String text = raw(column);
        if (text.length() > longest) {
            reject(column, "expected at most " + longest + " characters");
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == UNDECODABLE) {
                reject(column, "the text is not UTF-8, UTF-16 or Windows-1252 throughout; save the file as CSV UTF-8");
            } else if (Character.isISOControl(c) && !(severalLines && Character.isWhitespace(c))) {
                reject(column, "expected one line of text, with no control character; is a quote left open?");
            }
        }
        return text;
    }
}
