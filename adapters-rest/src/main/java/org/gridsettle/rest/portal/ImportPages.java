package org.gridsettle.rest.portal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.input.Imports;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Receipt;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** A clerk's imports and a coordinator's meter data, each with a preview. */
@Path("/")
public class ImportPages {

    private static final int TEMPLATE_MONTHS = 6;

    private final Visit visit;
    private final Imports imports;

    ImportPages(Visit visit, Imports imports) {
        this.visit = visit;
        this.imports = imports;
    }

    @GET
    @Path("/imports")
    public Response list() {
        Listing<InputVersion> versions = versions(
                        Listing.paged(
                                "versions", "Versions of the inputs", paging -> imports.list(visit.caller(), paging)),
                        true)
                .orElse("Nothing has been imported. Start with a zip of the market's tables.");
        return visit.show(visit.screen("Imports")
                .addIf(
                        visit.is(Caller.Role.CLERK),
                        () -> withOptions(visit.form("import", "Import files", Link.to("/imports"))
                                        .saying(
                                                "CSV files, workbooks, zips or CAISO's downloads. A preview shows what would change, and stores nothing.")
                                        .field("file", "file", "Files", null)
                                        .choice("table", "Table", List.of(Table.values()), null)
                                        .optional("As the files are named")
                                        .field(
                                                "checkbox",
                                                "withdraw",
                                                "Withdraw these rows, which should not exist",
                                                "true"))
                                .button("Preview", "preview")
                                .button("Import", "import"))
                .add(versions));
    }

    @POST
    @Path("/imports")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("clerk")
    public Response submit(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Receipt receipt = imports.submit(visit.caller(), form.get("withdraw") != null, form::files, optionsOf(form));
        return receipt.fate() == Receipt.Fate.STORED
                ? visit.done(
                        "It is stored. No statement changes until a run is published.",
                        Link.to("/imports", receipt.version().number()))
                : preview(receipt);
    }

    @GET
    @Path("/imports/{number: [0-9]+}")
    public Response version(@RestPath long number) {
        InputVersion version = imports.find(visit.caller(), number);
        String file = visit.get("file");
        if (file != null) {
            return Format.download(
                    file, MediaType.APPLICATION_OCTET_STREAM, imports.original(visit.caller(), number, file));
        }
        Figures particulars = Figures.asList()
                .add("Kind", version.mode())
                .add("By", version.importedBy().name())
                .add("At", visit.at(version.importedAt()))
                .add("Reason", version.reason());
        List<Cell> files = version.files().stream()
                .map(each -> Cell.of(each.name()).to(Link.to("/imports", number).with("file", each.name())))
                .toList();
        particulars.add("File", files.size() == 1 ? files.get(0) : null);
        Screen screen = changes(
                visit.screen("Input version " + number)
                        .under("Imports", Link.to("/imports"))
                        .action("Go to the close board", Link.to("/board"))
                        .add(particulars),
                version);
        return visit.show(
                files.size() < 2
                        ? screen
                        : screen.add(Listing.of("files", "The files, as they were sent", files)
                                .column("File", cell -> cell)));
    }

    @GET
    @Path("/meter-data")
    public Response meterData() {
        Screen screen = visit.screen("Meter data")
                .action("Reading history", Link.to("/readings").with("party", visit.named()));
        Integer shown = Parse.number("version", visit.get("version"));
        if (shown != null) {
            InputVersion version = imports.findMeterData(visit.caller(), shown);
            changes(screen.saying("What version " + shown + " changed"), version);
        }
        if (visit.is(Caller.Role.PARTICIPANT)) {
            screen.add(withOptions(visit.partysForm("meter", "Send readings", Link.to("/meter-data"))
                            .saying(
                                    "The filled template, a file with the same columns, or your utility's download. No statement changes until the ISO publishes a run that uses them.")
                            .field("file", "file", "Files", null))
                    .button("Preview", "preview")
                    .button("Send", "import"));
        }
        return visit.show(screen.add(versions(
                                Listing.paged(
                                        "sent",
                                        "Sent so far",
                                        paging -> imports.listMeterData(visit.caller(), visit.named(), paging)),
                                false)
                        .orElse("No readings have been sent."))
                .add(templates()));
    }

    /** A month's readings come after it has begun, so the list does not wait for its statements. */
    private Listing<YearMonth> templates() {
        List<PartyId> parties = visit.named() == null
                ? visit.caller().parties().stream().sorted().toList()
                : List.of(visit.named());
        Listing<YearMonth> listing = Listing.of(
                        "templates",
                        "Templates, with your readings so far",
                        parties.isEmpty()
                                ? List.<YearMonth>of()
                                : Stream.iterate(YearMonth.from(visit.today()), month -> month.minusMonths(1))
                                        .limit(TEMPLATE_MONTHS)
                                        .toList())
                .column("Month", month -> month)
                .orElse("Reading history has the template of any resource and day.");
        parties.forEach(party -> listing.column(
                party.value(),
                month -> Cell.of("Download " + Cell.of(month).text())
                        .to(Link.to("/readings/template").with("party", party).with("month", month))));
        return listing;
    }

    @POST
    @Path("/meter-data")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("participant")
    public Response send(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Receipt receipt = imports.submitMeterData(visit.caller(), form.party(), form::files, optionsOf(form));
        long number = receipt.version().number();
        return receipt.fate() == Receipt.Fate.STORED
                ? visit.done(
                        "It is stored, as input version " + number + ".",
                        Link.to("/meter-data").with("party", form.party()).with("version", number))
                : preview(receipt);
    }

    private Response preview(Receipt receipt) {
        return visit.answer(changes(
                        visit.screen("What the files change")
                                .add(
                                        receipt.fate() == Receipt.Fate.DRY_RUN
                                                ? Note.of(
                                                        Cell.Tone.WAITING,
                                                        "This is a preview: the files have no faults, and nothing is stored yet.")
                                                : Note.of(
                                                        Cell.Tone.QUIET,
                                                        "These files have been taken before, and change nothing.")),
                        receipt.version())
                .addIf(
                        !receipt.howRead().isEmpty(),
                        () -> Note.of(Cell.Tone.QUIET, "How the files were read")
                                .listing(receipt.howRead())));
    }

    private Screen changes(Screen screen, InputVersion version) {
        return screen.addIf(
                        !version.warnings().isEmpty(),
                        () -> Note.of(Cell.Tone.WAITING, "Warnings")
                                .listing(version.warnings().stream()
                                        .map(Prose::ofWarning)
                                        .toList()))
                .add(Listing.of("tables", "By table", version.report().counts())
                        .column("Table", ChangeReport.Count::table)
                        .column("Added", ChangeReport.Count::added)
                        .column("Changed", ChangeReport.Count::changed)
                        .column("Removed", ChangeReport.Count::removed)
                        .orElse("Nothing differs from what is stored."))
                .add(InputChangeTable.of(visit, "Changes", version.report()));
    }

    private Listing<InputVersion> versions(Listing<InputVersion> listing, boolean linked) {
        return listing.column(
                        "Version",
                        version -> linked
                                ? PortalLinks.record("Version", "/imports", version.number())
                                : PortalLinks.record("Version", "/imports", version.number())
                                        .to(Link.to("/meter-data")
                                                .with("party", visit.named())
                                                .with("version", version.number())))
                .column("At", version -> visit.at(version.importedAt()))
                .column("By", version -> version.importedBy().name())
                .columnIf(linked, "Kind", InputVersion::mode)
                .column(
                        "Files",
                        version -> version.files().size() > 2
                                ? version.files().size() + " files"
                                : version.files().stream()
                                        .map(InputVersion.Original::name)
                                        .collect(Collectors.joining(", ")))
                .column("Reason", InputVersion::reason)
                .column("Values changed", version -> version.report().total());
    }

    private static Entry withOptions(Entry form) {
        return form.field("text", "reason", "Reason", null)
                .optional("For the audit trail")
                .more("Options, for a file that is refused as unclear")
                .choice("decimal", "Decimal mark", List.of(Conventions.DecimalMark.values()), null)
                .optional("As the file shows")
                .choice("dateOrder", "Date order", List.of(Conventions.DateOrder.values()), null)
                .optional("As the file shows")
                .choice("hours", "Hours when the clocks change", List.of(Conventions.Hours.values()), null)
                .optional("As the file shows")
                .choice("repeatedHour", "Repeated hour", List.of(Conventions.RepeatedHour.values()), null)
                .optional("As the file shows")
                .choice("unit", "Unit of the values", List.of(Conventions.ValueUnit.values()), null)
                .optional("As the file shows")
                .field("text", "timesIn", "Time zone of the times", null)
                .optional("Such as UTC or -08:00, where the file leaves it open")
                .choice("multiplier", "Multiplier in the file", List.of(Conventions.Multiplier.values()), null)
                .optional("Refuse the file")
                .choice("delivered", "Delivered energy went", List.of(Conventions.Delivered.values()), null)
                .optional("As the file shows")
                .choice("unclear", "Unclear remarks and columns", List.of(Conventions.Unclear.IGNORE), null)
                .optional("Refuse the file")
                .field("text", "resource", "Resource", null)
                .optional("For a utility's export whose meter has no alias");
    }

    /** It has no key: the form stays for another file, and the same files twice change nothing. */
    private static Imports.Options optionsOf(Posted form) {
        return new Imports.Options(
                form.get("reason"),
                !form.pressed("import"),
                null,
                form.conventions(),
                Parse.choice("table", form.get("table"), Table.class));
    }
}
