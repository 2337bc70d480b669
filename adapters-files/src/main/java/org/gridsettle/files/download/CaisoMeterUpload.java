package org.gridsettle.files.download;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** The layout in which a coordinator sends settlement quality meter data to CAISO. Its times are ends, in GMT. */
final class CaisoMeterUpload extends Export {
    private static final List<String> HEADINGS =
            List.of("resource", "interval_end (UTC)", "minutes", "value", "unit", "direction", "quality");

    private final ExportHeader header;
    private final int resource;
    private final int type;
    private final int end;
    private final int value;
    private final int unit;
    private final int length;
    private final int quality;

    private CaisoMeterUpload(ExportHeader header) {
        this.header = header;
        resource = header.at("resid");
        type = header.at("msmttype");
        end = header.at("intervalendtime");
        value = header.at("value");
        unit = header.at("uom");
        length = header.at("intervallength");
        quality = header.at("msmtquality");
    }

    static Optional<Export> of(ExportHeader header) {
        return header.at("resid") >= 0 && header.at("msmttype") >= 0
                ? Optional.of(new CaisoMeterUpload(header))
                : Optional.empty();
    }

    @Override
    public String name() {
        return "CAISO's meter upload";
    }

    @Override
    public Table table() {
        return Table.METER;
    }

    @Override
    void translate(Sheet sheet, ExportTranslation out) {
        List<Integer> read = List.of(resource, type, end, value, unit, length, quality);
        if (read.contains(-1)) {
            throw Doubt.ofWholeFile(
                    "expected the columns RES_ID, MSMT_TYPE, INTERVAL_END_TIME, VALUE, UOM, INTERVAL_LENGTH and MSMT_QUALITY");
        }
        List<Integer> carried = header.others(read);
        Set<String> generators = out.around().knowsMarket() ? Set.of() : generatorsIn(sheet);
        DownloadNames names = new DownloadNames(out.around(), Column.RESOURCE, out.notes());
        out.eachRow(sheet, header, end, () -> out.header(header.line(), HEADINGS, carried), line -> {
            header.requireFit(sheet, line, Collections.max(read));
            String id = line.get(resource);
            String measured = line.get(type).toUpperCase(Locale.ROOT);
            if (measured.matches("MBMA|CBL|TMNT|BASE")) {
                out.notes().count("rows of demand response baselines that were skipped", () -> measured);
                return;
            }
            Line row = Line.numbered(line.number())
                    .with(names.of(id).stream().findFirst().orElse(id))
                    .with(line, end)
                    .with(line, length)
                    .with(line, value)
                    .with(unitOf(line))
                    .with(directionOf(measured, out.around().knowsMarket(), generators.contains(id)))
                    .with(qualityOf(line));
            out.row(row, line, carried);
        });
    }

    /** With no market to ask, a resource that has any generation is taken for a generator. */
    private Set<String> generatorsIn(Sheet sheet) {
        Set<String> generators = new HashSet<>();
        sheet.scan(line -> {
            if (line.get(type).equalsIgnoreCase("GEN")) {
                generators.add(line.get(resource));
            }
            return generators.size() < Limits.STANDING_ROWS;
        });
        return generators;
    }

    private String directionOf(String measured, boolean typeIsKnown, boolean generates) {
        if (!measured.equals("GEN") && !measured.equals("LOAD")) {
            throw new Doubt("expected GEN or LOAD").at(type);
        }
        if (typeIsKnown) {
            return measured.equals("GEN") ? "generation" : "consumption";
        }
        return measured.equals("GEN") == generates ? "positive" : "negative";
    }

    private String unitOf(Line line) {
        return switch (line.get(unit).toUpperCase(Locale.ROOT)) {
            case "M", "MWH" -> "MWh";
            case "K", "KWH" -> "kWh";
            default -> throw new Doubt("expected M for MWh, or k for kWh").at(unit);
        };
    }

    private String qualityOf(Line line) {
        return switch (line.get(quality).toUpperCase(Locale.ROOT)) {
            case "A", "ACTUAL" -> "actual";
            case "E", "ESTIMATED" -> "estimated";
            default -> throw new Doubt("expected A for actual, or E for estimated").at(quality);
        };
    }
}
