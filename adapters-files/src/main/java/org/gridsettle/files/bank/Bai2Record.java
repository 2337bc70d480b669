package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridsettle.domain.calendar.MarketTime;
import org.jspecify.annotations.Nullable;

/** One BAI2 record with its continuations (88), read a field at a time. */
final class Bai2Record {

    private static final Pattern START = Pattern.compile("(01|02|03|16|49|88|98|99),");

    /** One physical line, without its code. Text that filled the line goes on in mid-word. */
    private record Piece(long line, String text, boolean full) {}

    private final String code;
    private final ControlTotals checks;
    private final List<Piece> pieces = new ArrayList<>();
    private int records;
    private int piece;
    private int position;

    private Bai2Record(String code, ControlTotals checks) {
        this.code = code;
        this.checks = checks;
    }

    static List<Bai2Record> split(String text, ControlTotals checks) {
        List<Bai2Record> all = new ArrayList<>();
        Bai2Lines.of(text).forEach(physical -> add(all, physical.text(), physical.line(), physical.full(), checks));
        return all;
    }

    static boolean hasCode(String physical) {
        return START.matcher(physical).lookingAt();
    }

    private static void add(List<Bai2Record> all, String physical, long line, boolean full, ControlTotals checks) {
        boolean hasCode = hasCode(physical);
        if (hasCode && !physical.startsWith("88")) {
            all.add(new Bai2Record(physical.substring(0, 2), checks));
        } else if (all.isEmpty() || !(hasCode || all.get(all.size() - 1).code.equals("16"))) {
            // Only a detail's text may run on with no code.
            throw checks.malformed(line, physical, "expected a record that starts with 02, 03, 16, 49, 88, 98 or 99");
        }
        Bai2Record record = all.get(all.size() - 1);
        boolean ended = physical.endsWith("/");
        String fields = physical.substring(hasCode ? "88,".length() : 0, physical.length() - (ended ? 1 : 0));
        record.pieces.add(new Piece(line, fields, full));
        record.records += hasCode ? 1 : 0;
    }

    String code() {
        return code;
    }

    long line() {
        return pieces.get(0).line();
    }

    /** How many records the trailers count it as. */
    int records() {
        return records;
    }

    boolean hasMore() {
        return piece < pieces.size();
    }

    /** Empty if the bank has left it out. */
    String peek() {
        if (!hasMore()) {
            return "";
        }
        String text = pieces.get(piece).text();
        int comma = text.indexOf(',', position);
        return text.substring(position, comma < 0 ? text.length() : comma).strip();
    }

    String next() {
        String field = peek();
        if (hasMore()) {
            position = pieces.get(piece).text().indexOf(',', position) + 1;
            piece += position == 0 ? 1 : 0;
        }
        return field;
    }

    /** The next field, if it has a form. */
    String next(String form, String expected) {
        if (!peek().matches(form)) {
            throw checks.malformed(
                    pieces.get(Math.min(piece, pieces.size() - 1)).line(),
                    peek(),
                    "in record " + code + ", expected " + expected);
        }
        return next();
    }

    @Nullable
    BigDecimal number(String expected) {
        String digits = next("([+-]?0{0,30}[0-9]{1,18})?", expected + ", in digits alone");
        return digits.isEmpty() ? null : new BigDecimal(digits);
    }

    LocalDate date(String expected) {
        String digits = next("[0-9]{6}", expected + " as YYMMDD");
        return dateOf(digits)
                .orElseThrow(() -> checks.malformed(
                        line(), digits, "in record " + code + ", expected " + expected + " as YYMMDD"));
    }

    static Optional<LocalDate> dateOf(String digits) {
        if (!digits.matches("[0-9]{6}")) {
            return Optional.empty();
        }
        int year = Integer.parseInt(digits.substring(0, 2));
        try {
            return Optional.of(LocalDate.of(
                    year + (1900 + year < MarketTime.FIRST_YEAR ? 2000 : 1900),
                    Integer.parseInt(digits.substring(2, 4)),
                    Integer.parseInt(digits.substring(4))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** All that is left, commas and slashes included. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (; hasMore(); piece++) {
            text.append(pieces.get(piece).text().substring(position))
                    .append(pieces.get(piece).full() ? "" : " ");
            position = 0;
        }
        return text.toString();
    }
}
