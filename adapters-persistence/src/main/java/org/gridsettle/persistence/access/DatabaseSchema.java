package org.gridsettle.persistence.access;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** Which schema a database has, and who may change it. Only its owner can drop the triggers that keep records append-only. */
public record DatabaseSchema(Connection connection) {
    /** That of the newest migration. */
    public static final int NEWEST = 18;

    /** No table is ever emptied, and an append-only one is only added to. Flyway's own, and views, are only read. */
    private static final String GRANTS = """
            select format('grant usage on schema %1$I to %2$I; grant usage on all sequences in schema %1$I to %2$I', current_schema(), ?::text)
            union all
            select format('revoke all on %1$I from %3$I; grant %2$s on %1$I to %3$I', relname,
                          case when relname = 'flyway_schema_history' or relkind = 'v' then 'select'
                               when exists (select from pg_trigger where tgrelid = t.oid and tgname = 'append_only') then 'select, insert'
                               else 'select, insert, update, delete' end,
                          ?::text)
            from pg_class t where relkind in ('r', 'v') and relnamespace = current_schema()::regnamespace
            """;

    private static final String OWNER =
            "(select relowner from pg_class where oid = to_regclass('flyway_schema_history'))";

    public boolean mayMigrate() throws SQLException {
        return holds("coalesce(pg_has_role(" + OWNER + ", 'usage'), has_schema_privilege(current_schema(), 'create'))");
    }

    /** 0 if it has never been migrated, or if this role has not been let in. */
    public int version() throws SQLException {
        return holds("has_table_privilege(to_regclass('flyway_schema_history'), 'select')")
                ? Integer.parseInt(
                        texts("select coalesce(max(version::integer), 0) from flyway_schema_history where success")
                                .get(0))
                : 0;
    }

    /** Gives a role all that the service needs, and takes from it all else on these tables. */
    public void grantTo(String role) throws SQLException {
        if (!holds("exists (select from pg_roles where rolname = ?)", role)) {
            throw new Refusal(Fault.of(
                    "the database has no role \"" + Fault.printable(role) + "\"; create it first, with a password"));
        }
        // A superuser is a member of every role.
        if (holds("pg_has_role(?::name, " + OWNER + ", 'member')", role)) {
            throw new Refusal(
                    Fault.of(
                            "the role \"" + Fault.printable(role)
                                    + "\" is a superuser or can act as the owner, so nothing would restrain it; give the service a role of its own"));
        }
        // As one command, which is one transaction, so that a running service is never without its rights.
        try (Statement statement = connection.createStatement()) {
            statement.execute(String.join(";\n", texts(GRANTS, role, role)));
        }
    }

    private boolean holds(String condition, String... values) throws SQLException {
        return "t".equals(texts("select " + condition, values).get(0));
    }

    private List<String> texts(String query, String... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < values.length; i++) {
                statement.setString(i + 1, values[i]);
            }
            List<String> texts = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    texts.add(String.valueOf(rows.getString(1)));
                }
            }
            return texts;
        }
    }
}
