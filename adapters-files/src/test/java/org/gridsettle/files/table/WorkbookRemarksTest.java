package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gridsettle.application.table.Conventions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a workbook can say of its values: in a number format, a comment, a page footer or a sheet of notes. */
class WorkbookRemarksTest {
    @TempDir
    private Path folder;

    /** A wide table with 5000 in C2 and 2000 in C3. */
    private Inspected meter(BiConsumer<Workbook, Worksheet> dress) throws IOException {
        return inspect(
                "meter",
                List.of(List.of("date", "he", "OAK"), List.of("2004-07-01", 1, 5000), List.of("2004-07-01", 2, 2000)),
                dress);
    }

    private Inspected inspect(String table, List<List<Object>> rows, BiConsumer<Workbook, Worksheet> dress)
            throws IOException {
        Path file = folder.resolve(table + ".xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            Worksheet sheet = book.newWorksheet("Data");
            for (int row = 0; row < rows.size(); row++) {
                for (int at = 0; at < rows.get(row).size(); at++) {
                    Object cell = rows.get(row).get(at);
                    if (cell instanceof Integer number) {
                        sheet.value(row, at, number);
                    } else {
                        sheet.value(row, at, cell.toString());
                    }
                }
            }
            dress.accept(book, sheet);
        }
        return Inspected.of(file, Conventions.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 "kWh"           | 7
            0.0\\ \\k\\W\\h   | 7
            0 "Wh";-0 "Wh"    | 0.007
            0.0, "MWh"        | 7
            0 "MWh"           | 7000
            0.00_);[Red](0.0) | 7000
            0.00E+00          | 7000
            0 "est."          | 7000
            """)
    void aNumberFormatGivesItsUnit(String format, String total) throws IOException {
        meter((book, sheet) -> sheet.range(1, 2, 2, 2).style().format(format).set())
                .isReadWith("Total mwh " + total);
    }

    @Test
    void aFormatThatOnlySomeCellsHaveIsRefused() throws IOException {
        assertThat(meter((book, sheet) -> sheet.style(2, 2).format("0 \"kWh\"").set())
                        .refusal())
                .contains("line 3", "number format of some cells");
    }

    @Test
    void aFormatThatContradictsTheHeadingIsRefused() throws IOException {
        List<List<Object>> rows = List.of(List.of("resource", "date", "he", "mwh"), List.of("OAK", "2004-07-01", 1, 5));

        assertThat(inspect(
                                "meter",
                                rows,
                                (book, sheet) ->
                                        sheet.style(1, 3).format("0 \"kWh\"").set())
                        .refusal())
                .contains("line 2, column mwh", "number format", "--unit");
    }

    @Test
    void aTitleInThousandsIsNotAppliedToCellsThatOnlyShowThousands() throws IOException {
        List<List<Object>> rows =
                List.of(List.of("In thousands"), List.of("year", "item", "amount"), List.of(2004, "taxes", 11_200_000));
        BiConsumer<Workbook, Worksheet> shown = (book, sheet) ->
                sheet.range(1, 2, 2, 2).style().format("#,##0,").set();

        assertThat(inspect("gmc_budget", rows, shown).refusal()).contains("shows it in thousands", "--unit");
        inspect("gmc_budget", rows.subList(1, 3), shown).isReadWith("Total amount 11200000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Notes        | All values are in kWh      | 7
            Sheet2       | All values are in kWh      | 7
            Instructions | Fill in one row each hour  | 7000
            Cover        | Oak Dairy, 750 kW          | 7000
            Contacts     | Ask the desk               | 7000
            """)
    void aSheetOfNotesIsWeighedAndIsNoTable(String name, String note, String total) throws IOException {
        meter((book, sheet) -> {
                    Worksheet notes = book.newWorksheet(name);
                    notes.value(0, 0, "Date");
                    notes.value(0, 1, "By");
                    notes.value(0, 2, "Remark");
                    notes.value(1, 2, note);
                })
                .isReadWith("Total mwh " + total);
    }

    @Test
    void aCommentOrAPageFooterThatGivesAUnitIsRefused() throws IOException {
        assertThat(meter((book, sheet) -> sheet.comment(0, 2, "Values in kWh")).refusal())
                .contains("a comment", "Values in kWh", "--unit");
        assertThat(meter((book, sheet) -> sheet.footer("Values in kWh", Position.LEFT))
                        .refusal())
                .contains("Values in kWh", "--unit");
        meter((book, sheet) -> sheet.comment(0, 2, "Checked by the desk")).isReadWith("Total mwh 7000");
    }
}
