package org.gridsettle.files.statement;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.files.pdf.Grid;
import org.gridsettle.files.pdf.Letterhead;
import org.gridsettle.files.pdf.Paper;
import org.gridsettle.files.pdf.Print;

/** A day's statement: each charge by Settlement Period, and its net for the day (SABP 3.2.1). */
final class StatementPdf {
    private StatementPdf() {}

    static void write(Statement statement, List<Line> lines, OutputStream out) {
        Paper.write(
                out,
                "Statement for " + Print.date(statement.tradeDate()) + " · " + statement.partyName(),
                statement.issuer(),
                paper -> {
                    Letterhead.set(
                            paper,
                            statement.issuer(),
                            "Settlement Statement",
                            statement.stage().title() + ", version " + statement.version(),
                            statement.party(),
                            statement.partyName(),
                            List.of(
                                    Map.entry("Trading Day", Print.date(statement.tradeDate())),
                                    Map.entry("Issue date", Print.date(statement.issueDate())),
                                    Map.entry("Dispute by", Print.date(statement.disputeBy()))));
                    Letterhead.headline(
                            paper,
                            statement.net().signum() < 0 ? "Net owed to you" : "Net owed by you",
                            "This is not an invoice. It is billed with its month.",
                            statement.net());
                    charges(paper, lines).total("Net for the Trading Day", Print.money(statement.net()));
                    boolean estimated = lines.stream().anyMatch(Line::estimated);
                    List<String> notes = new ArrayList<>(
                            estimated ? List.of(Print.ESTIMATE_NOTE, Print.SIGN_NOTE) : List.of(Print.SIGN_NOTE));
                    if (lines.stream().anyMatch(line -> line.chargeType().family() == Family.ENERGY)) {
                        notes.add(Print.NET_RATE_NOTE);
                    }
                    if (lines.stream()
                            .anyMatch(line -> !line.chargeType().code().isEmpty())) {
                        notes.add(Print.CODE_NOTE);
                    }
                    if (statement.version() > 1) {
                        notes.add("This takes the place of version " + (statement.version() - 1)
                                + ". Only what has changed since then can be disputed.");
                    }
                    Letterhead.notes(paper, notes);
                });
    }

    private static Grid charges(Paper paper, List<Line> lines) {
        Grid grid = new Grid(
                paper,
                List.of(
                        new Grid.Track("Hour", 70, false),
                        new Grid.Track("Location", 140, false),
                        new Grid.Track("Quantity (MWh)", 116, true),
                        new Grid.Track("Rate ($/MWh)", 90, true),
                        new Grid.Track("Amount ($)", 100, true)));
        lines.stream()
                .collect(Collectors.groupingBy(
                        Line::chargeType, () -> new TreeMap<>(ChargeType.ORDER), Collectors.toList()))
                .forEach((charge, ofCharge) -> {
                    grid.section(charge.family().title() + ": " + Print.titleOf(charge));
                    ofCharge.forEach(line -> grid.row(
                            Print.marked(
                                    line.hour() == null
                                            ? Print.capitalised(charge.period())
                                            : line.hour().toString(),
                                    line.estimated()),
                            line.location(),
                            Print.number(line.quantity()),
                            Print.number(line.price()),
                            Print.money(line.amount())));
                    if (ofCharge.size() > 1) {
                        grid.subtotal("Net", Print.money(Money.sum(ofCharge, Line::amount)));
                    }
                });
        return grid;
    }
}
