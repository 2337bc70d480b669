package org.gridsettle.files.download;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** The interval data that SDG&amp;E, PG&amp;E and SCE give their customers. Its directions are as the utility sees them. */
final class UtilityExport extends Export {
    private static final Pattern TO = Pattern.compile("[\\s\\u00A0]+to[\\s\\u00A0]+");
    private static final Pattern BLOCK_TITLE = Pattern.compile("(?is)data for period starting.*");
    private static final Pattern PLAIN = Pattern.compile("-?[0-9]{1,12}(\\.[0-9]{1,20})?");
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("([0-9]{1,2}):([0-9]{2})(:00)?");

    /** The three columns are each rounded. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.011");

    private final UtilityColumns first;
    private final UtilityPreamble preamble;

    private UtilityExport(UtilityColumns first, List<Line> head) {
        this.first = first;
        preamble = new UtilityPreamble(head, first.header.line());
    }

    static Optional<Export> of(ExportHeader header, List<Line> head) {
        UtilityColumns columns = new UtilityColumns(header);
        return columns.isOfExport() ? Optional.of(new UtilityExport(columns, head)) : Optional.empty();
    }

    @Override
    public String name() {
        return "a utility's interval data, in the layout of "
                + (first.type >= 0 ? "PG&E" : first.meter >= 0 ? "SDG&E" : "SCE");
    }

    @Override
    public Table table() {
        return Table.METER;
    }

    @Override
    void translate(Sheet sheet, ExportTranslation out) {
        if (first.repeatsDirection() || first.units.size() > 1) {
            throw Doubt.ofWholeFile("expected one column of energy for each direction, and all in one unit");
        }
        preamble.impossiblePeriod()
                .ifPresent(date -> out.notes()
                        .warn("its heading gives the period as " + Fault.printable(date)
                                + "; the rows' own dates were read"));
        Pass pass = new Pass(sheet, out);
        sheet.scan(line -> {
            pass.take(line);
            return out.goesOn();
        });
    }

    private final class Pass {
        private final Sheet sheet;
        private final ExportTranslation out;
        private final List<String> meterNames;
        private final List<Integer> carried = first.carried();
        private final Map<Integer, Boolean> everFilled = new HashMap<>();
        private UtilityColumns columns = first;

        Pass(Sheet sheet, ExportTranslation out) {
            this.sheet = sheet;
            this.out = out;
            meterNames = preamble.meterNames(sheet);
        }

        void take(Line line) {
            Line header = first.header.line();
            if (line.number() == header.number()) {
                out.header(header, first.headings(), carried);
            } else if (line.number() > header.number() && ExportTranslation.isRow(line, columns.time())) {
                out.attempt(columns.header.line(), line, this::rewrite);
            } else if (line.number() > header.number() && new UtilityColumns(new ExportHeader(line)).isOfExport()) {
                out.attempt(line, line, this::startBlock);
            } else if (!BLOCK_TITLE.matcher(line.get(0)).matches()) {
                out.remark(line);
            }
        }

        private void startBlock(Line header) {
            UtilityColumns next = new UtilityColumns(new ExportHeader(header.copy()));
            if (!next.headings().equals(first.headings())
                    || !next.carried().equals(carried)
                    || next.repeatsDirection()) {
                throw Doubt.ofWholeFile("this header has other columns or another unit than that on line "
                        + first.header.line().number() + "; put the rows below it in a file of their own");
            }
            columns = next;
        }

        private void rewrite(Line line) {
            String type = Spelling.squash(line.get(columns.type));
            if (preamble.isOfGas()
                    || columns.units.contains("therms")
                    || type.contains("gas")
                    || type.contains("water")) {
                out.skipGas(line);
                return;
            }
            if (!type.matches("|electric(ity)?(usage)?")) {
                throw Doubt.ofWholeFile("expected Electric usage; download the interval data, and not the bills")
                        .at(columns.type);
            }
            columns.header.requireFit(sheet, line, Collections.max(columns.energy.values()));
            if (columns.meter >= 0 && line.get(columns.meter).isEmpty()) {
                throw new Doubt("expected the meter's number").at(columns.meter);
            }
            out.resourceOf(columns.meter >= 0 ? List.of(line.get(columns.meter)) : meterNames)
                    .ifPresent(resource -> energyIn(line)
                            .forEach((flow, at) -> out.row(rowOf(line, resource, flow, at), line, carried)));
        }

        /** The balance if the row has one, and otherwise each direction that the meter measures. */
        private Map<String, Integer> energyIn(Line line) {
            Map<String, Integer> energy = new LinkedHashMap<>(columns.energy);
            Integer balance = energy.remove(UtilityColumns.BALANCE);
            if (balance != null && (energy.isEmpty() || !line.get(balance).isEmpty())) {
                requireBalanced(line, balance);
                return Map.of(UtilityColumns.BALANCE, balance);
            }
            Integer back = energy.get(UtilityColumns.TO_GRID);
            if (energy.size() > 1 && back != null && line.get(back).isEmpty() && !isEverFilled(back)) {
                energy.remove(UtilityColumns.TO_GRID);
            }
            return energy;
        }

        private void requireBalanced(Line line, int balance) {
            List<String> cells = Stream.of(UtilityColumns.BALANCE, UtilityColumns.TO_SITE, UtilityColumns.TO_GRID)
                    .map(flow -> line.get(columns.energy.getOrDefault(flow, -1)))
                    .toList();
            if (cells.stream().allMatch(cell -> PLAIN.matcher(cell).matches())) {
                BigDecimal parts = new BigDecimal(cells.get(1)).subtract(new BigDecimal(cells.get(2)).abs());
                if (parts.subtract(new BigDecimal(cells.get(0))).abs().compareTo(ROUNDING) > 0) {
                    throw new Doubt("expected the consumption less the generation, which is " + parts.toPlainString())
                            .at(balance);
                }
            }
        }

        private boolean isEverFilled(int at) {
            return everFilled.computeIfAbsent(at, unused -> {
                AtomicBoolean filled = new AtomicBoolean();
                sheet.scan(line -> {
                    filled.set(line.number() > first.header.line().number() && Numeral.of(line.get(at)) != null);
                    return !filled.get();
                });
                return filled.get();
            });
        }

        private Line rowOf(Line line, String resource, String flow, int at) {
            Line row = Line.numbered(line.number())
                    .with(resource)
                    .with(line, at)
                    .with(flow)
                    .with(qualityOf(line));
            if (columns.period >= 0) {
                String[] ends = TO.split(line.get(columns.period), -1);
                if (ends.length != 2) {
                    throw new Doubt("expected a period such as 2004-07-13 00:00:00 to 2004-07-13 00:15:00")
                            .at(columns.period);
                }
                row.with(ends[0]).with(ends[1]);
            } else if (columns.periodStart >= 0) {
                row.with(line, columns.periodStart).with(line, columns.periodEnd);
            }
            return columns.duration >= 0 ? row.with(minutesOf(line.get(columns.duration))) : row;
        }

        /** PG&amp;E says in its notes that a reading was estimated. */
        private String qualityOf(Line line) {
            String quality = line.get(columns.quality).toLowerCase(Locale.ROOT);
            String note = line.get(columns.header.at("notes")).toLowerCase(Locale.ROOT);
            if (quality.contains("estimat") || (note.contains("estimat") && !note.contains("cost"))) {
                return "estimated";
            }
            return quality.matches("valid|validated|verified|good|raw") ? "actual" : quality;
        }

        private String minutesOf(String duration) {
            Matcher clock = HOURS_AND_MINUTES.matcher(duration);
            if (clock.matches()) {
                return Integer.toString(Integer.parseInt(clock.group(1)) * 60 + Integer.parseInt(clock.group(2)));
            }
            String word = Spelling.squash(duration);
            if (Numeral.of(duration) != null && !preamble.countsMinutes()) {
                throw Doubt.ofWholeFile("expected the Interval UOM to be minutes")
                        .at(columns.duration);
            }
            return switch (word) {
                case "hour", "1hour", "hourly" -> "60";
                case "halfhour" -> "30";
                case "quarterhour", "fifteenminutes", "fifteenminute" -> "15";
                default -> word.matches("[0-9]{1,2}min(ute)?s?") ? word.replaceAll("[a-z]", "") : duration;
            };
        }
    }
}
