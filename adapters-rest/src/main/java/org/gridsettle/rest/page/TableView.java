package org.gridsettle.rest.page;

import io.quarkus.qute.TemplateInstance;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.table.TableForm;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** A table as the address asks for it: filtered, sorted and paged. */
public final class TableView implements Block {
    private static final int PAGE = 50;
    private static final int FEW = 8;
    private static final int MOST_COLUMNS_ON_PHONE = 2;

    /** A box that belongs to the form of that id. */
    public record Choice(
            String form,
            String value,
            String label,
            boolean ticked,
            @Nullable Shortcut shortcut) {
        public Choice(String form, String value, String label, boolean ticked) {
            this(form, value, label, ticked, null);
        }
    }

    /** A button that ticks its row and goes to the form, which lists the row by its name and adds up the cents. */
    public record Shortcut(String button, String name, long cents) {}

    public record Row(List<Cell> cells, @Nullable Choice choice) {}

    public record Heading(String text, boolean numeric, boolean noted, String href, String order) {}

    public record Hidden(String name, String value) {}

    private final String id;
    private final String title;
    private final List<String> names;
    /** The positions of the columns that the page has. A download has them all. */
    private final List<Integer> shown;

    private final List<Row> all;
    private final List<Row> matching;
    private final List<Cell> total;
    private final String whenEmpty;
    private final boolean cut;
    private final Query query;
    private final int sort;
    private final int size;
    private final int page;

    TableView(
            String id,
            String title,
            List<String> names,
            List<Row> all,
            List<Cell> total,
            String whenEmpty,
            boolean cut,
            Query query) {
        this.id = id;
        this.title = title;
        this.names = names;
        this.all = all;
        this.total = total;
        this.whenEmpty = whenEmpty;
        this.cut = cut;
        this.query = query;
        shown = IntStream.range(0, names.size())
                .filter(at -> at == 0
                        || at >= names.size() - total.size()
                        || all.stream().anyMatch(row -> !row.cells().get(at).isBlank()))
                .boxed()
                .toList();
        int asked = number(query.get(id + ".sort"));
        sort = Math.abs(asked) <= names.size() ? asked : 0;
        String wanted =
                Objects.requireNonNullElse(query.get(id + ".filter"), "").toLowerCase(Locale.ROOT);
        Stream<Row> rows = all.stream().filter(row -> matches(row, wanted));
        Comparator<Row> order = Comparator.comparing(row -> row.cells().get(Math.abs(sort) - 1), TableView::compare);
        matching = (sort == 0 ? rows : rows.sorted(sort > 0 ? order : order.reversed())).toList();
        // Ticks would be lost from page to page.
        size = all.stream().anyMatch(row -> row.choice() != null) ? Paging.LARGEST_LIMIT : PAGE;
        page = Math.max(1, Math.min(number(query.get(id + ".page")), (matching.size() + size - 1) / size));
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String whenEmpty() {
        return whenEmpty;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean isLong() {
        return all.size() > FEW;
    }

    public boolean hasChoices() {
        return size != PAGE;
    }

    public boolean hasShortcuts() {
        return all.stream().anyMatch(row -> row.choice() != null && row.choice().shortcut() != null);
    }

    /** A phone shows such rows as cards, so that no amount is out of sight. */
    public boolean isWide() {
        return shown.size() > MOST_COLUMNS_ON_PHONE;
    }

    /** What stands before a cell on a card, unless the cell says it itself, as "Version 4" does. */
    public String labelOf(int column, Cell cell) {
        String name = names.get(shown.get(column));
        return cell.text().startsWith(name + " ") ? "" : name;
    }

    /** So that the form below its ticks stays within reach. */
    public boolean isTall() {
        return hasChoices() && matching.size() > PAGE;
    }

    public String filter() {
        return Objects.requireNonNullElse(query.get(id + ".filter"), "");
    }

    public String path() {
        return query.path();
    }

    /** What the filter's form must carry along. */
    public List<Hidden> kept() {
        return query.with(id + ".filter", null).with(id + ".page", null).parameters().entrySet().stream()
                .map(each -> new Hidden(each.getKey(), each.getValue()))
                .toList();
    }

    public List<Heading> headings() {
        return shown.stream()
                .map(position -> position + 1)
                .map(at -> new Heading(
                        names.get(at - 1),
                        hasNumbers(at - 1),
                        all.stream()
                                .anyMatch(row -> !row.cells().get(at - 1).note().isEmpty()),
                        query.with(id + ".page", null)
                                .with(id + ".sort", Integer.toString(sort == at ? -at : at))
                                .link()
                                .href(),
                        sort == at ? "ascending" : sort == -at ? "descending" : "none"))
                .toList();
    }

    public List<Row> rows() {
        List<Integer> ofNumbers = shown.stream().filter(this::hasNumbers).toList();
        return matching.subList((page - 1) * size, Math.min(matching.size(), page * size)).stream()
                .map(row -> new Row(
                        shown.stream()
                                .map(at -> row.cells().get(at).isBlank() && ofNumbers.contains(at)
                                        ? Cell.NO_NUMBER
                                        : row.cells().get(at))
                                .toList(),
                        row.choice()))
                .toList();
    }

    /** A total of all the rows would mislead under some of them. */
    public List<Cell> total() {
        return matching.size() == all.size() ? total : List.of();
    }

    public int totalSpan() {
        return shown.size() - total.size() + (hasChoices() ? 1 : 0);
    }

    public String count() {
        String rows = matching.isEmpty()
                ? "No row matches. Shorten the filter."
                : matching.size() <= size
                        ? Cell.of(matching.size()).text() + (matching.size() == 1 ? " row" : " rows")
                        : String.format(
                                Locale.US,
                                "Rows %,d to %,d of %,d",
                                (page - 1) * size + 1,
                                Math.min(matching.size(), page * size),
                                matching.size());
        return rows + (cut ? ". There are more: choose a month or a party to see them." : "");
    }

    public String previous() {
        return page > 1 ? pageAt(page - 1) : "";
    }

    public String next() {
        return page * size < matching.size() ? pageAt(page + 1) : "";
    }

    public String download(String format) {
        return query.with("download", id).with("format", format).link().href();
    }

    /** Every row that the filter lets through, with exact values and bare signs. */
    void write(TableWriter tables, TableForm form, OutputStream out) {
        tables.write(
                form,
                out,
                names.stream().map(name -> name.replace(",", "")).collect(Collectors.joining(",")),
                matching.stream()
                        .map(row -> row.cells().stream()
                                .map(cell -> cell.value() instanceof ZonedDateTime moment
                                        ? moment.toOffsetDateTime()
                                        : cell.value())
                                .toList()));
    }

    @Override
    public TemplateInstance template() {
        return Templates.table(this);
    }

    private boolean hasNumbers(int column) {
        return all.stream().anyMatch(row -> row.cells().get(column).numeric());
    }

    private String pageAt(int number) {
        return query.with(id + ".page", Integer.toString(number)).link().href();
    }

    private static boolean matches(Row row, String wanted) {
        String text = wanted.isEmpty()
                ? ""
                : row.cells().stream()
                        .map(cell -> cell.text() + " " + cell.note() + " " + Objects.toString(cell.value(), "")
                                + (cell.estimated() ? " estimated" : ""))
                        .collect(Collectors.joining(" "))
                        .toLowerCase(Locale.ROOT);
        return Arrays.stream(wanted.split(" ", -1)).allMatch(text::contains);
    }

    private static int compare(Cell one, Cell other) {
        boolean first = one.value() instanceof Number || one.value() instanceof Money;
        boolean second = other.value() instanceof Number || other.value() instanceof Money;
        if (first && second) {
            return new BigDecimal(String.valueOf(one.value())).compareTo(new BigDecimal(String.valueOf(other.value())));
        }
        // Dates and times are in order as their values print.
        return first != second
                ? Boolean.compare(first, second)
                : String.CASE_INSENSITIVE_ORDER.compare(
                        Objects.toString(one.value(), ""), Objects.toString(other.value(), ""));
    }

    private static int number(@Nullable String text) {
        return text != null && text.matches("-?[0-9]{1,6}") ? Integer.parseInt(text) : 0;
    }
}
