package org.gridsettle.persistence.proceeding;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingStore;
import org.gridsettle.application.proceeding.Step;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.persistence.access.SheetRows;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.TermColumns;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class ProceedingRepository implements ProceedingStore {
    private final Sql sql;

    ProceedingRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public long add(Procedure procedure, String subject, @Nullable PartyId party) {
        return sql.list(
                        "insert into proceeding (kind, subject, party) values (?, ?, ?) returning id",
                        row -> row.getLong(1),
                        procedure.name(),
                        subject,
                        Objects.toString(party, null))
                .get(0);
    }

    @Override
    public void addStep(long id, int position, Step step, List<Sheet> sheets) {
        sql.update(
                """
                insert into proceeding_step (proceeding, position, move, leaves, actor_id, actor_name, party, taken_at,
                                             taken_on, term_names, term_values, body)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                """,
                id,
                position,
                step.move().name(),
                step.leaves().name(),
                step.by().id(),
                step.by().name(),
                Objects.toString(step.party(), null),
                step.at().atOffset(ZoneOffset.UTC),
                step.on(),
                TermColumns.names(step.terms()),
                TermColumns.values(step.terms()),
                step.text());
        sql.batch("insert into proceeding_sheet values (?, ?, ?, ?, ?, ?, ?)", sheets, sheet -> new Object[] {
            id,
            position,
            sheets.indexOf(sheet),
            sheet.name(),
            sheet.title(),
            sheet.columns().toArray(String[]::new),
            SheetRows.cells(sheet)
        });
    }

    @Override
    public Optional<Proceeding> find(long id) {
        return read("where id = ? order by", id).stream().findAny();
    }

    @Override
    public List<Proceeding> all(Set<Procedure> procedures) {
        return read("where kind = any(?) order by id desc,", namesOf(procedures));
    }

    @Override
    public List<Proceeding> inForce(Set<Procedure> procedures) {
        return read(
                "join proceeding_step e on e.proceeding = id and e.move = 'ENACT' where kind = any(?) order by e.sequence,",
                namesOf(procedures));
    }

    @Override
    public List<Sheet> sheets(long id) {
        Map<String, Sheet> newest = new LinkedHashMap<>();
        sql.list("select * from proceeding_sheet where proceeding = ? order by step, position", SheetRows::sheet, id)
                .forEach(sheet -> newest.put(sheet.name(), sheet));
        return List.copyOf(newest.values());
    }

    @Override
    public boolean takeOnce(String what, long id) {
        return !sql.list(
                        "insert into proceeding_once values (?, ?) on conflict do nothing returning what",
                        row -> row.getString(1),
                        what,
                        id)
                .isEmpty();
    }

    private List<Proceeding> read(String which, Object value) {
        Map<Proceeding, List<Step>> found = new LinkedHashMap<>();
        sql.each(
                "select id, kind, subject, p.party as owner, s.* from proceeding p join proceeding_step s on s.proceeding = id "
                        + which + " s.position",
                row -> found.computeIfAbsent(
                                new Proceeding(
                                        row.getLong("id"),
                                        Procedure.valueOf(row.getString("kind")),
                                        row.getString("subject"),
                                        party(row, "owner"),
                                        List.of()),
                                unused -> new ArrayList<>())
                        .add(step(row)),
                value);
        return found.entrySet().stream()
                .map(each -> each.getKey().with(each.getValue()))
                .toList();
    }

    private static Step step(ResultSet row) throws SQLException {
        return new Step(
                Move.valueOf(row.getString("move")),
                Standing.valueOf(row.getString("leaves")),
                new Actor(row.getString("actor_id"), row.getString("actor_name")),
                party(row, "party"),
                row.getObject("taken_at", OffsetDateTime.class).toInstant(),
                row.getObject("taken_on", LocalDate.class),
                TermColumns.terms(
                        Sql.array(row, "term_names", String[].class), Sql.array(row, "term_values", String[].class)),
                row.getString("body"));
    }

    private static @Nullable PartyId party(ResultSet row, String column) throws SQLException {
        String id = row.getString(column);
        return id == null ? null : new PartyId(id);
    }

    private static String[] namesOf(Set<Procedure> procedures) {
        return procedures.stream().map(Procedure::name).toArray(String[]::new);
    }
}
