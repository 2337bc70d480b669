package org.gridsettle.persistence.access;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsettle.domain.report.Sheet;

/** How a sheet is stored. Its cells come back with their types, so it equals the one that was stored. */
public final class SheetRows {
    private SheetRows() {}

    public static String[] cells(Sheet sheet) {
        return sheet.cells().stream()
                .flatMap(List::stream)
                .map(cell -> cell instanceof BigDecimal number
                        ? "n" + number.toPlainString()
                        : (cell instanceof LocalDate ? "d" : "t") + cell)
                .toArray(String[]::new);
    }

    public static Sheet sheet(ResultSet row) throws SQLException {
        List<String> columns = List.of(Sql.array(row, "columns", String[].class));
        List<Object> cells = Arrays.stream(Sql.array(row, "cells", String[].class))
                .map(SheetRows::cell)
                .toList();
        int width = columns.size();
        return new Sheet(
                row.getString("name"),
                row.getString("title"),
                columns,
                IntStream.range(0, cells.size() / width)
                        .mapToObj(i -> cells.subList(i * width, (i + 1) * width))
                        .toList());
    }

    private static Object cell(String stored) {
        String text = stored.substring(1);
        return switch (stored.charAt(0)) {
            case 'n' -> new BigDecimal(text);
            case 'd' -> LocalDate.parse(text);
            default -> text;
        };
    }
}
