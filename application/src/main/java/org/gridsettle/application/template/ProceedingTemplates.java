package org.gridsettle.application.template;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.claim.Claims;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.proceeding.GivenTerms;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;

/** Workbooks that open or revise a proceeding once they are filled in: blank, or with what an earlier one was given. */
public record ProceedingTemplates(Docket docket, Claims claims, Inputs inputs) {
    private static final Set<String> IN_WORDS =
            Set.of("year", "methodOfAllocation", "tacArea", "original", "docket", "federalRegisterNotice", "party");

    public static boolean exists(Procedure kind) {
        return kind == Procedure.BUDGET
                || kind == Procedure.FINANCIAL_REPORT
                || kind == Procedure.CLAIM
                || kind.isFiling();
    }

    /** A financial report's balances are stored merged with the ledger's, so it has only a blank one. */
    public static boolean existsFilled(Procedure kind) {
        return exists(kind) && kind != Procedure.FINANCIAL_REPORT;
    }

    public Report blank(Caller caller, Procedure kind) {
        caller.scope(null);
        if (!exists(kind)) {
            throw Declined.notFound("template for " + Keyword.of(kind));
        }
        return kind == Procedure.CLAIM ? claims.template(caller) : template(kind, Terms.NONE, List.of());
    }

    /** With what the caller may see of a proceeding. */
    public Report filled(Caller caller, long id) {
        Proceeding proceeding = docket.find(caller, id).proceeding();
        if (!existsFilled(proceeding.procedure())) {
            throw Declined.notFound("template for proceeding " + id);
        }
        Report report = docket.report(caller, id);
        if (proceeding.procedure() != Procedure.CLAIM) {
            return template(proceeding.procedure(), proceeding.terms(), report.sheets());
        }
        Report blank = claims.template(caller);
        return new Report(
                blank.issuer(),
                blank.title(),
                blank.particulars(),
                report.sheets().stream()
                        .filter(sheet -> sheet.name().equals(Claims.HOURS))
                        .toList(),
                blank.notes());
    }

    private Report template(Procedure kind, Terms terms, List<Sheet> stored) {
        List<Sheet> sheets = new ArrayList<>();
        if (ProceedingForms.takesTermsTable(kind, Move.OPEN)) {
            sheets.add(termsSheet(ProceedingForms.of(kind, Move.OPEN), terms));
        }
        new TreeSet<>(docket.matterOf(kind).tables(Move.OPEN)).forEach(table -> sheets.add(tableSheet(table, stored)));
        return new Report(
                inputs.outline().settings().name(),
                kind.title(),
                TemplateGuide.of(sheets),
                sheets,
                List.of(
                        "Fill in the other sheets under their headings, and send this workbook. This sheet is not read."));
    }

    private static Sheet termsSheet(Form form, Terms terms) {
        List<String> names = Stream.concat(form.required().stream(), form.optional().stream())
                .toList();
        Sheet.Draft sheet = Sheet.named(
                GivenTerms.TABLE,
                "The terms, in one row",
                names.stream().map(GivenTerms::columnOf).collect(Collectors.joining(" ")));
        if (!terms.values().isEmpty()) {
            sheet.row(names.stream().map(name -> cellOf(terms, name)).toArray());
        }
        return sheet.done();
    }

    private static Object cellOf(Terms terms, String name) {
        if (!terms.has(name) || IN_WORDS.contains(name)) {
            return terms.textOr(name, "");
        }
        return name.equals("effective") ? terms.date(name) : new BigDecimal(terms.text(name));
    }

    private static Sheet tableSheet(String table, List<Sheet> stored) {
        Sheet.Draft sheet =
                Sheet.named(table, Words.of(table), requireNonNull(TemplateGuide.COLUMNS.get(table), table));
        List<String> columns = sheet.done().columns();
        stored.stream()
                .filter(each -> each.name().equals(table))
                .flatMap(each -> each.rows().stream())
                .forEach(
                        row -> sheet.row(columns.stream().map(row.values()::get).toArray()));
        if (stored.isEmpty() && table.equals("forecasts")) {
            Stream.of(GmcService.values()).forEach(service -> sheet.row(service, null, null));
        }
        return sheet.done();
    }
}
