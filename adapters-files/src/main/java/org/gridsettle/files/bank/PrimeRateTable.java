package org.gridsettle.files.bank;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.files.notation.FloatNoise;

/** The monthly prime rate as the Federal Reserve's data services give it: some headings, then a month and a percentage. */
final class PrimeRateTable {
    private static final int DECIMALS = 4;
    private static final Pattern FIRST_ROW = Pattern.compile("(?m)^\"?[0-9]{4}-[0-9]{2}(?:-01)?\"?([,;\t])");

    private final NavigableMap<YearMonth, BigDecimal> rates = new TreeMap<>();
    private final Faults faults = new Faults();

    /** Remarks below a rate. They are footers unless another rate follows. */
    private final List<Fault> strays = new ArrayList<>();

    private List<String> header = List.of();
    private boolean begun;

    private PrimeRateTable() {}

    static NavigableMap<YearMonth, BigDecimal> read(String name, String text) {
        PrimeRateTable table = new PrimeRateTable();
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separatorIn(text))
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            for (CsvRecord row : csv) {
                List<String> cells = row.getFields().stream().map(String::strip).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    table.take(cells, new Origin(name, row.getStartingLineNumber()));
                }
            }
        } catch (CsvParseException | IOException malformed) {
            table.faults.add(Fault.inFile(name, "expected CSV, and a quote is never closed or text follows its close"));
        }
        if (table.rates.isEmpty() && table.faults.isEmpty()) {
            table.faults.add(Fault.inFile(name, "it has no rates; expected rows such as 2004-07-01,4.25"));
        }
        table.faults.refuseIfAny();
        return table.rates;
    }

    /** The mark that follows the first month. */
    private static char separatorIn(String text) {
        Matcher row = FIRST_ROW.matcher(text);
        return row.find() ? row.group(1).charAt(0) : ',';
    }

    private void take(List<String> cells, Origin origin) {
        if (isRemark(cells)) {
            String text = String.join(",", cells);
            PrimeRateRemarks.doubtIn(cells)
                    .ifPresent(doubt -> faults.add(new Fault(origin.file(), origin.line(), null, text, doubt)));
            if (begun) {
                strays.add(origin.fault("date", text, "expected a month, since more rates follow"));
            } else {
                header = cells;
            }
            return;
        }
        begun = true;
        strays.forEach(faults::add);
        strays.clear();
        add(cells, origin);
    }

    /** A month in words beside a rate is a row in the wrong form, and no remark. */
    private static boolean isRemark(List<String> cells) {
        String first = cells.get(0);
        boolean besideNumber = cells.size() > 1 && cells.get(1).matches("[-+.0-9%]+");
        return besideNumber
                ? first.matches("(?i)(multiplier|scale|count|rows|page)\\b.*")
                : !first.matches("[0-9][^ ]*");
    }

    private void add(List<String> cells, Origin origin) {
        String month = cells.get(0);
        if (cells.size() < 2 || !restAreComments(cells)) {
            faults.add(origin.fault(
                    "value",
                    String.join(",", cells),
                    "expected two fields with a comma between, as in 2004-07-01,4.25, and no other number or unit"));
        } else if (!month.matches("(19|20|21)[0-9]{2}-(0[1-9]|1[0-2])(-01)?")) {
            faults.add(origin.fault(
                    "date",
                    month,
                    "expected a month or its first day, such as 2004-07-01; the rate is the monthly average"));
        } else {
            addRate(month, cells.get(1), origin);
        }
    }

    private void addRate(String month, String text, Origin origin) {
        BigDecimal rate = text.matches("[0-9]{1,2}\\.[0-9]{14,20}")
                ? FloatNoise.off(new BigDecimal(text), DECIMALS)
                : text.matches("[0-9]{1,2}(\\.[0-9]{1,4})?") ? new BigDecimal(text) : BigDecimal.ZERO;
        if (rate.scale() > DECIMALS || rate.compareTo(BigDecimal.ONE) < 0) {
            faults.add(origin.fault("value", text, "expected percent a year from 1 to 99, such as 4.25"));
        } else if (rates.put(YearMonth.parse(month.substring(0, "2004-07".length())), rate) != null) {
            faults.add(origin.fault("date", month, "the month is given twice"));
        }
    }

    private boolean restAreComments(List<String> cells) {
        return IntStream.range(2, cells.size())
                .allMatch(at -> PrimeRateRemarks.isComment(at < header.size() ? header.get(at) : "", cells.get(at)));
    }
}
