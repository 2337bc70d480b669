package org.gridsettle.rest.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.domain.market.PartyId;

/** What surrounds every page: who is signed in, and where their roles let them go. */
public record Frame(String user, String roles, List<Group> menu, String message) {
    public record Item(String name, String href, boolean current) {}

    public record Group(String name, List<Item> items) {}

    static Frame of(Caller caller, String path, String message) {
        List<Group> menu = new ArrayList<>();
        boolean board = caller.roles().contains(Caller.Role.BOARD);
        if (!caller.roles().isEmpty()) {
            menu.add(group(path, "", "My tasks=/"));
        }
        if (caller.roles().contains(Caller.Role.PARTICIPANT)) {
            menu.addAll(ofParticipant(path));
        }
        if (caller.isStaff()) {
            menu.addAll(ofStaff(path));
        }
        if (board || caller.isStaff()) {
            menu.add(group(
                    path,
                    "Records",
                    "Board decisions=/decisions",
                    caller.isStaff() ? "Parties and resources=/register" : "",
                    caller.roles().contains(Caller.Role.AUDITOR) ? "Audit trail=/audit" : ""));
        }
        if (caller.isStaff() || caller.roles().contains(Caller.Role.PARTICIPANT)) {
            menu.add(group(path, "Messages", "Contacts=/contacts", "Webhooks=/webhooks", "Deliveries=/deliveries"));
        }
        if (!menu.isEmpty()) {
            menu.add(group(
                    path,
                    "Market",
                    "Calendar=/calendar",
                    caller.isStaff() || caller.roles().contains(Caller.Role.PARTICIPANT) ? "Rates=/rates" : "",
                    "Budgets and filings=/proceedings"));
        }
        return new Frame(
                caller.actor().name(),
                Stream.concat(
                                caller.roles().stream()
                                        .sorted()
                                        .map(role -> Cell.of(role).text()),
                                caller.parties().stream().sorted().map(PartyId::value))
                        .collect(Collectors.joining(" · ")),
                menu,
                message);
    }

    private static List<Group> ofParticipant(String path) {
        return List.of(
                group(
                        path,
                        "Your bill",
                        "Invoices=/invoices",
                        "Statements=/statements",
                        "Workbooks=/workbooks",
                        "What changed=/changes",
                        "Energy and prices=/energy",
                        "Charges over time=/trends",
                        "Congestion rights=/rights",
                        "Account=/account"),
                group(
                        path,
                        "Act",
                        "Disputes=/disputes",
                        "Shadow settlement=/shadow",
                        "Meter data=/meter-data",
                        "Minimum Load claims=/claims",
                        "Re-runs=/reruns",
                        "Notices=/notices"));
    }

    private static List<Group> ofStaff(String path) {
        return List.of(
                group(
                        path,
                        "Close",
                        "Close board=/board",
                        "Imports=/imports",
                        "Readiness=/readiness",
                        "Reading history=/readings",
                        "Runs=/runs",
                        "Approvals=/approvals"),
                group(path, "Queues", "Disputes=/disputes", "Claims=/claims", "Receipts=/receipts", "Re-runs=/reruns"),
                group(
                        path,
                        "Money",
                        "Payment Dates=/payment-dates",
                        "Orders=/orders",
                        "Ledger=/ledger",
                        "General ledger=/general-ledger",
                        "Reconciliation=/reconciliation",
                        "Invoices=/invoices",
                        "Statements=/statements",
                        "Workbooks=/workbooks"));
    }

    private static Group group(String path, String name, String... items) {
        return new Group(
                name,
                Arrays.stream(items)
                        .filter(item -> !item.isEmpty())
                        .map(item -> item.split("=", -1))
                        .map(item -> new Item(item[0], item[1], path.equals(item[1]) || path.startsWith(item[1] + "/")))
                        .toList());
    }
}
