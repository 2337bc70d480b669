package org.gridsettle.files.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.number.Decimals;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into text. A number's format says whether it is a date, a percentage or a padded code. */
final class WorkbookCells {

    /** Excel shows 15 digits. The rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15, Decimals.ROUNDING);

    private static final int MOST_PLACES = 330;
    private static final BigDecimal DAY_SECONDS = BigDecimal.valueOf(86_400);
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_466);
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[(?![hH]+\\])[^\\]]*\\]|[\\\\_*].|(?i:general)");

    private static final Pattern FIGURE = Pattern.compile("[-(]?[0-9][0-9.,\\h]{0,30}\\)?");
    private static final Pattern ZONE = Pattern.compile("(UTC|GMT|Z|[PMCE][SDP]T|[PE]T)$");

    private enum FormatKind {
        PLAIN,
        DATE,
        TIME,
        PERCENT,
        PADDED
    }

    private final LocalDate epoch;
    private final Map<String, FormatKind> looks = new HashMap<>();
    private final Map<String, Optional<NumberFormat>> formats = new HashMap<>();

    WorkbookCells(LocalDate epoch) {
        this.epoch = epoch;
    }

    void add(@Nullable Cell cell, Line line) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || cell.getType() == CellType.EMPTY) {
            line.add("", Line.Kind.TEXT);
        } else if (value instanceof BigDecimal number) {
            addNumber(cell, number.round(SHOWN).stripTrailingZeros(), line);
        } else if (value instanceof Boolean flag) {
            line.add(flag ? "yes" : "no", Line.Kind.TEXT);
        } else {
            addText(cell, value, line);
            // A number that was pasted as text keeps the format of its column.
            if (FIGURE.matcher(line.get(line.size() - 1)).matches()) {
                line.formatLast(formatOf(Objects.requireNonNullElse(cell.getDataFormatString(), "")));
            }
        }
    }

    private static void addText(Cell cell, @Nullable Object value, Line line) {
        boolean formula = cell.getType() == CellType.FORMULA;
        if (value == null && formula && cell.getFormula() != null && !"".equals(cell.getRawValue())) {
            line.add("=" + cell.getFormula(), Line.Kind.ERROR);
            return;
        }
        String text = Line.tidy(
                Objects.toString(value == null ? cell.getRawValue() : value, "").replace("_x000D_", "\r"));
        boolean error = cell.getType() == CellType.ERROR || (formula && text.matches("#[A-Z/0_]+[!?]?"));
        line.add(text, error ? Line.Kind.ERROR : Line.Kind.TEXT);
    }

    private void addNumber(Cell cell, BigDecimal number, Line line) {
        if (Math.abs((long) number.scale()) > MOST_PLACES) {
            line.add(number.toString(), Line.Kind.ERROR);
            return;
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        FormatKind look = format.isEmpty() ? builtIn(id) : looks.computeIfAbsent(format, WorkbookCells::custom);
        String plain = number.toPlainString();
        if ((look == FormatKind.DATE || look == FormatKind.TIME)
                && number.signum() >= 0
                && number.compareTo(LAST_DAY) < 0) {
            line.add(withZone(moment(number, look), formatOf(format)), Line.Kind.TEXT);
        } else if (look == FormatKind.PERCENT) {
            line.add(number.movePointRight(2).toPlainString() + "%", Line.Kind.NUMBER);
        } else {
            boolean padded = look == FormatKind.PADDED && number.signum() >= 0 && number.scale() <= 0;
            line.add(
                    padded ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain : plain,
                    Line.Kind.NUMBER);
            line.formatLast(formatOf(format));
        }
    }

    private @Nullable NumberFormat formatOf(String code) {
        return code.length() > Row.LONGEST_NAME
                ? null
                : formats.computeIfAbsent(code, unused -> Optional.ofNullable(NumberFormat.of(code)))
                        .orElse(null);
    }

    /** A format such as {@code yyyy-mm-dd hh:mm "UTC"} gives the time its zone. */
    private static String withZone(String moment, @Nullable NumberFormat format) {
        Matcher zone = ZONE.matcher(format == null ? "" : format.words());
        return zone.find() ? moment + (moment.contains(":") ? " " : "T00:00 ") + zone.group() : moment;
    }

    private String moment(BigDecimal days, FormatKind look) {
        long seconds = days.multiply(DAY_SECONDS).setScale(0, Decimals.ROUNDING).longValueExact();
        LocalDateTime moment = epoch.atStartOfDay().plusSeconds(seconds);
        if (look == FormatKind.TIME && days.compareTo(BigDecimal.ONE) <= 0) {
            return seconds == DAY_SECONDS.longValue()
                    ? "24:00"
                    : moment.toLocalTime().toString();
        }
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    /** The numbers of ECMA-376, part 1, 18.8.30. */
    private static FormatKind builtIn(int id) {
        return switch (id) {
            case 9, 10 -> FormatKind.PERCENT;
            case 14, 15, 16, 17, 22 -> FormatKind.DATE;
            case 18, 19, 20, 21, 45, 46, 47 -> FormatKind.TIME;
            default -> FormatKind.PLAIN;
        };
    }

    private static FormatKind custom(String format) {
        String codes = format.length() > Row.LONGEST_NAME
                ? ""
                : LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if (codes.contains("y") || codes.contains("d")) {
            return FormatKind.DATE;
        }
        if (codes.contains("h") || codes.contains("s")) {
            return FormatKind.TIME;
        }
        return codes.contains("%")
                ? FormatKind.PERCENT
                : format.matches("0{2,64}") ? FormatKind.PADDED : FormatKind.PLAIN;
    }
}
