package org.gridsettle.files.table;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.files.layout.Reading;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unreadable;

/** Reads each sheet of one file as the table that its name or its header suggests. */
final class FileInspection {
    /** @param named whether its name or its kind says so, and not only its header */
    private record Holding(Table table, boolean named) {}

    private final List<Sheet> sheets;
    private final ZoneId zone;
    private final Conventions conventions;
    private final Faults faults;
    private final Map<Sheet, Holding> tables = new HashMap<>();
    private final NoteSheets notes = new NoteSheets();
    private final Set<Sheet> companions;

    FileInspection(List<Sheet> sheets, ZoneId zone, Conventions conventions, Faults faults) {
        this.sheets = sheets;
        this.zone = zone;
        this.conventions = conventions;
        this.faults = faults;
        companions = CompanionFiles.among(sheets);
    }

    List<Understanding> of(String file) {
        List<Sheet> readable = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try {
                holdingOf(sheet, sheet.head())
                        .ifPresentOrElse(holding -> tables.put(sheet, holding), () -> notes.offer(sheet));
                readable.add(sheet);
            } catch (Unreadable broken) {
                faults.add(broken.in(sheet.address(), List.of()));
            }
        }
        if (faults.isEmpty() && tables.isEmpty()) {
            faults.add(Fault.inFile(
                    file, "it is no bank file, and neither its name nor its header is that of a market's table"));
        }
        return readable.stream().map(this::read).toList();
    }

    private Optional<Holding> holdingOf(Sheet sheet, List<Line> head) {
        if (companions.contains(sheet)) {
            return CompanionFiles.hasCongestion(sheet) ? Optional.of(new Holding(Table.LMPS, true)) : Optional.empty();
        }
        Optional<Table> named = Reading.tableOfDownload(head)
                .or(() -> TableNames.byName(sheet.address())
                        .filter(table -> table != Table.MARKET || Reading.hasAnyHeading(table, head))
                        .filter(table -> !isOfNotes(sheet, table, head))
                        .filter(table -> !(table == Table.LMPS && TableSheets.isPlainly(Table.PRICES, head)))
                        .filter(table ->
                                !(table == Table.DISPATCH && TableSheets.isPlainly(Table.INSTRUCTIONS, head))));
        if (named.isPresent()) {
            return Optional.of(new Holding(named.get(), true));
        }
        // A list of holidays needs only the heading "date", which a sheet of notes may well have.
        return Reading.bestFit(head)
                .filter(table -> sheets.size() == 1 || Reading.fit(table, head) > 1)
                .map(table -> new Holding(table, false));
    }

    private boolean isOfNotes(Sheet sheet, Table table, List<Line> head) {
        return TableNames.bearsName(sheet)
                ? TableNames.isGuidance(sheet, sheets)
                : sheets.size() > 1 && NoteSheets.isOfNotes(sheet, table, head, sheets);
    }

    private Understanding read(Sheet sheet) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Format", sheet.format());
        Holding holding = tables.get(sheet);
        if (holding == null) {
            return new Understanding(
                    sheet.address().path(),
                    facts,
                    List.of(companions.contains(sheet) ? CompanionFiles.WARNING : "it holds no table of a market"));
        }
        Table table = holding.table();
        Reading reading = new Reading(
                sheet, table, Surroundings.open(zone), conventions, notes.about(sheet, table, tables.keySet()));
        TableSums sums = new TableSums(table, zone);
        reading.read(faults, cells -> sums.add(new Row(cells, faults)));
        facts.put("Encoding", sheet.encoding());
        facts.put(
                "Table",
                Keyword.of(table)
                        + (holding.named()
                                ? ""
                                : ", going by its header; in a market, its name or its folder must say so"));
        reading.notes().facts().forEach((topic, found) -> facts.put(topic, String.join("; ", found)));
        facts.putIfAbsent("Units", "the table's own");
        sums.tell(facts);
        if (table == Table.PRICES
                && faults.isEmpty()
                && Reading.tableOfDownload(NoteSheets.headOf(sheet)).isPresent()) {
            tellAsLmps(sheet, facts);
        }
        return new Understanding(sheet.address().path(), facts, reading.notes().warnings());
    }

    /** With no market around it, a download of energy prices could be for either tariff. */
    private void tellAsLmps(Sheet sheet, Map<String, String> facts) {
        Faults ifNodal = new Faults();
        TableSums sums = new TableSums(Table.LMPS, zone);
        new Reading(
                        sheet,
                        Table.LMPS,
                        Surroundings.open(zone),
                        conventions,
                        notes.about(sheet, Table.PRICES, tables.keySet()))
                .read(ifNodal, cells -> sums.add(new Row(cells, ifNodal)));
        if (ifNodal.isEmpty()) {
            sums.tellAsLmps(facts);
        } else {
            facts.put("If nodal", "it is refused: " + ifNodal.listed().get(0).cause());
        }
    }
}
