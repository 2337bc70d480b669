package org.gridsettle.application.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;

/** Lets staff list standing data, and clerks change it without a file. A change passes the same checks as an import. */
public final class Register {
    /** A stored row, with the version that it came in. */
    public record Listed(long inputVersion, StandingRow row) {}

    /**
     * A typed change.
     *
     * @param from the first trading day on which it holds
     * @param values by the names of the table's columns; for shares, by party
     */
    public record Edit(
            @Nullable LocalDate from,
            Map<String, String> values,
            @Nullable String reason,
            boolean dryRun) {}

    private final Inputs inputs;
    private final Intake intake;

    public Register(Inputs inputs, Intake intake) {
        this.inputs = inputs;
        this.intake = intake;
    }

    /** A table's rows, or those that are in force on a day. */
    public List<Listed> list(Caller caller, Table table, @Nullable PartyId party, @Nullable LocalDate on) {
        caller.requireStaff();
        return rows(table, Parties.oneOrAll(party), on);
    }

    /** Congestion Revenue Rights. A participant gets only the rows of the days on which it holds one. */
    public List<Listed> rights(Caller caller, @Nullable PartyId party, @Nullable LocalDate on) {
        return rows(Table.CRRS, caller.scope(party), on);
    }

    /** By the newest settings. */
    public Tariff tariffOf(Caller caller, YearMonth month) {
        caller.requireStaff();
        return Tariffs.inForce(inputs.outline().settings(), month);
    }

    private List<Listed> rows(Table table, Parties parties, @Nullable LocalDate on) {
        Snapshot newest = inputs.newest();
        List<String> ids = parties.ids();
        return newest.entries().stream()
                .filter(entry -> entry.table() == table)
                .sorted(Comparator.comparing(StandingEntry::key, CodePoints.ORDER))
                .flatMap(entry -> entry.rows().stream().map(row -> new Listed(entry.version(), row)))
                .filter(listed -> parties.all() || ids.contains(listed.row().get(Column.PARTY)))
                .filter(listed -> on == null || isInForce(newest.market(), table, listed.row(), on))
                .toList();
    }

    /** Adds or changes a party, a resource or a right. A new owner is a change of its {@code party}. */
    public Receipt change(Caller caller, Table table, String id, Edit edit) {
        return take(caller, InputVersion.Mode.TYPED, table, edit, stored -> TypedRows.dated(table, id, edit, stored));
    }

    public Receipt changeShares(Caller caller, Share.Kind kind, String subject, Edit edit) {
        return take(
                caller, InputVersion.Mode.TYPED, Table.SHARES, edit, stored -> TypedRows.shares(kind, subject, edit));
    }

    /** Adds an adjustment, or replaces the one with that id. Its reason is its note, which its party sees. */
    public Receipt adjust(Caller caller, String id, Edit edit) {
        return take(
                caller,
                InputVersion.Mode.TYPED,
                Table.ADJUSTMENTS,
                edit,
                stored -> List.of(TypedRows.adjustment(id, edit)));
    }

    /** For a dispute, which alone may use its ids. */
    public Receipt adjustForDispute(Caller caller, String id, Edit edit) {
        return take(
                caller,
                InputVersion.Mode.DISPUTE,
                Table.ADJUSTMENTS,
                edit,
                stored -> List.of(TypedRows.adjustment(id, edit)));
    }

    private Receipt take(
            Caller caller,
            InputVersion.Mode mode,
            Table table,
            Edit edit,
            Function<List<StandingEntry>, List<StandingRow>> rows) {
        caller.require(Caller.Role.CLERK);
        Submission submission =
                Submission.withoutFiles(mode, caller, Text.required("reason", edit.reason()), edit.dryRun());
        return intake.take(submission, new Incoming() {
            @Override
            public StandingData standing(List<StandingEntry> stored, Faults faults) {
                return new StandingData(Map.of(table, rows.apply(stored)));
            }
        });
    }

    private static boolean isInForce(Market market, Table table, StandingRow row, LocalDate on) {
        return switch (table) {
            case ADJUSTMENTS -> row.get(Column.TRADE_DATE).equals(on.toString());
            case SHARES ->
                market
                        .sharesOn(Keyword.parse(Share.Kind.class, row.get(Column.KIND)), row.get(Column.SUBJECT), on)
                        .stream()
                        .anyMatch(share -> share.from().equals(row.from()));
            default -> StandingFilter.isDatedWithin(row, Days.of(on));
        };
    }
}
