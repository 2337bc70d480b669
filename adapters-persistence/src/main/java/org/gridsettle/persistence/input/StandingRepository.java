package org.gridsettle.persistence.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.input.StandingStore;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.persistence.access.Sql;

/** Keeps standing data in the words of the market's files, a format that every later release reads. */
@ApplicationScoped
@Transactional
class StandingRepository implements StandingStore, PanacheRepositoryBase<StandingEntryEntity, StandingKey> {
    private final ObjectMapper json = new ObjectMapper();
    private final Sql sql;

    StandingRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<StandingEntry> entriesAt(long version) {
        return entriesAt(version, EnumSet.allOf(Table.class));
    }

    @Override
    public List<StandingEntry> entriesAt(long version, Set<Table> tables) {
        return list("""
                from StandingEntryEntity entry
                where entry.id.tableName in ?2 and entry.id.version = (
                    select max(other.id.version) from StandingEntryEntity other
                    where other.id.tableName = entry.id.tableName and other.id.entryKey = entry.id.entryKey
                      and other.id.version <= ?1)
                order by entry.id.version, entry.id.tableName, entry.id.entryKey
                """, version, tables.stream().map(Keyword::of).toList()).stream()
                .map(this::entryOf)
                .toList();
    }

    /** With its transaction, since one that is undone leaves its version's number to another. */
    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public String stampAt(long version) {
        return sql.list(
                        "select version || ' ' || xmin from standing_entry where version <= ? order by version desc limit 1",
                        row -> row.getString(1),
                        version)
                .toString();
    }

    @Override
    public void add(List<StandingEntry> entries) {
        persist(entries.stream().map(this::entityOf));
        // The stamp is read without Hibernate, and must see these rows.
        flush();
    }

    private StandingEntryEntity entityOf(StandingEntry entry) {
        ArrayNode rows = json.createArrayNode();
        for (StandingRow row : entry.rows()) {
            ObjectNode cells = rows.addObject()
                    .put("file", row.origin().file())
                    .put("line", row.origin().line())
                    .putObject("cells");
            row.byHeader().forEach(cells::put);
        }
        StandingEntryEntity entity = new StandingEntryEntity();
        entity.id = StandingKey.of(entry);
        entity.content = rows.toString();
        return entity;
    }

    private StandingEntry entryOf(StandingEntryEntity entity) {
        List<StandingRow> rows = new ArrayList<>();
        try {
            for (JsonNode row : json.readTree(entity.content)) {
                Map<Column, String> cells = new EnumMap<>(Column.class);
                row.required("cells")
                        .properties()
                        .forEach(cell -> cells.put(
                                Keyword.parse(Column.class, cell.getKey()),
                                cell.getValue().asText()));
                rows.add(new StandingRow(
                        new Origin(
                                row.required("file").asText(),
                                row.required("line").asLong()),
                        cells));
            }
        } catch (JsonProcessingException corrupt) {
            throw new PersistenceException("unreadable standing data: " + entity.id, corrupt);
        }
        return new StandingEntry(
                entity.id.version(), Keyword.parse(Table.class, entity.id.tableName()), entity.id.entryKey(), rows);
    }
}
