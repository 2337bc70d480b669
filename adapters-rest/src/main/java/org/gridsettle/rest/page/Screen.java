package org.gridsettle.rest.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.jspecify.annotations.Nullable;

/** One page: its title, the way back, what can be done from it, and its blocks. */
public final class Screen {
    private final String title;
    private final Query query;
    private final List<Cell> trail = new ArrayList<>();
    private final List<Cell> actions = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Map<List<String>, Function<Sheet.Row, Link>> links = new HashMap<>();
    private String summary = "";
    private @Nullable String content;

    Screen(String title, Query query) {
        this.title = title;
        this.query = query;
    }

    public Screen saying(String words) {
        summary = words;
        return this;
    }

    /** For a page of one table: what its download is called, after the party and the period. */
    public Screen downloadingAs(String name) {
        content = name;
        return this;
    }

    /** Such as "runs-7-effects": the section, the number of its record, and the table. */
    String contentOf(String table) {
        if (content != null) {
            return content;
        }
        List<String> steps = List.of(query.path().split("/", -1));
        return Stream.concat(
                        Stream.concat(steps.stream().limit(2), steps.stream().filter(step -> step.matches("[0-9]+"))),
                        Stream.of(table))
                .filter(word -> !word.isEmpty())
                .distinct()
                .collect(Collectors.joining("-"));
    }

    public Screen under(Object name, Link link) {
        trail.add(Cell.of(name).to(link));
        return this;
    }

    public Screen action(String name, Link link) {
        actions.add(Cell.of(name).to(link));
        return this;
    }

    public Screen add(Block block) {
        blocks.add(block);
        return this;
    }

    public Screen add(Listing<?> listing) {
        return add(listing.view(query));
    }

    /** A report's particulars, sheets and notes. */
    public Screen add(Report report) {
        Figures particulars = Figures.asList();
        report.particulars()
                .forEach(
                        each -> particulars.add(Words.of(each.getKey()), Words.ofCell(each.getKey(), each.getValue())));
        add(particulars);
        report.sheets().forEach(sheet -> add(listingOf(sheet)));
        return report.notes().isEmpty()
                ? this
                : add(Note.of(Cell.Tone.QUIET, "Notes").listing(report.notes()));
    }

    public Screen addIf(boolean shown, Supplier<Block> block) {
        return shown ? add(block.get()) : this;
    }

    /** Makes one column of a report's sheet lead on. */
    public Screen linking(String sheet, String column, Function<Sheet.Row, Link> link) {
        links.put(List.of(sheet, column), link);
        return this;
    }

    private Listing<Sheet.Row> listingOf(Sheet sheet) {
        Listing<Sheet.Row> listing = Listing.of(sheet.name(), Prose.readable(sheet.title()), sheet.rows())
                .orElse("It has no rows.");
        for (String column : sheet.columns()) {
            Function<Sheet.Row, Link> link = links.get(List.of(sheet.name(), column));
            listing.column(Cell.words(column), row -> {
                Object value = row.values().get(column);
                Cell cell = column.equals("year")
                        ? Cell.of(row.text(column))
                        : value instanceof String text
                                ? Cell.of(text).saying(Words.ofCell(column, text))
                                : Cell.of(value);
                return link == null ? cell : cell.to(link.apply(row));
            });
        }
        return listing;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    public List<Cell> trail() {
        return trail;
    }

    public List<Cell> actions() {
        return actions;
    }

    List<Block> blocks() {
        return blocks;
    }
}
