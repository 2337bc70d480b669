package org.gridsettle.application.proceeding;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.report.Sheet;
import org.jspecify.annotations.Nullable;

/** How values of one type are written as the rows of a sheet: its name, its title, and what stands in each column. */
public final class SheetLayout<T> {
    private record Column<T>(String name, Function<T, @Nullable Object> cell) {}

    private final String name;
    private final String title;
    private final List<Column<T>> columns;

    private SheetLayout(String name, String title, List<Column<T>> columns) {
        this.name = name;
        this.title = title;
        this.columns = columns;
    }

    /** It has no columns yet. */
    public static <T> SheetLayout<T> named(String name, String title) {
        return new SheetLayout<>(name, title, List.of());
    }

    /** With one more column. A null leaves its cell empty. */
    public SheetLayout<T> column(String column, Function<T, @Nullable Object> cell) {
        return new SheetLayout<>(
                name,
                title,
                Stream.concat(columns.stream(), Stream.of(new Column<>(column, cell)))
                        .toList());
    }

    /** The same columns, as another sheet. */
    public SheetLayout<T> renamed(String otherName, String otherTitle) {
        return new SheetLayout<>(otherName, otherTitle, columns);
    }

    /** The same sheet, for values that each have one of these as a part. */
    public <W> SheetLayout<W> within(Function<W, T> part) {
        SheetLayout<W> wider = named(name, title);
        for (Column<T> column : columns) {
            wider = wider.column(column.name(), whole -> column.cell().apply(part.apply(whole)));
        }
        return wider;
    }

    public String name() {
        return name;
    }

    public Sheet write(Collection<T> values) {
        Sheet.Draft sheet =
                Sheet.named(name, title, columns.stream().map(Column::name).collect(Collectors.joining(" ")));
        values.forEach(value -> sheet.row(
                columns.stream().map(column -> column.cell().apply(value)).toArray()));
        return sheet.done();
    }

    /** One value, by its columns' names. */
    public Sheet.Row rowOf(T value) {
        return write(List.of(value)).rows().get(0);
    }

    /** The rows of this sheet among a proceeding's. None if it has no such sheet. */
    public Stream<Sheet.Row> rowsIn(List<Sheet> sheets) {
        return sheets.stream().filter(sheet -> sheet.name().equals(name)).flatMap(sheet -> sheet.rows().stream());
    }
}
