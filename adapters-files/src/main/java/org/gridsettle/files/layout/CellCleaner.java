package org.gridsettle.files.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numbers;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Puts one cell into the clean form. What it cannot make sense of it leaves alone, for the table's own checks to refuse. */
final class CellCleaner {
    private static final Map<String, String> KEYWORDS = Stream.concat(
                    Stream.<Enum<?>[]>of(
                                    ResourceType.values(),
                                    Share.Kind.values(),
                                    Adjustment.Kind.values(),
                                    Instruction.Kind.values(),
                                    BudgetEntry.Item.values(),
                                    GmcService.values(),
                                    AncillaryService.values(),
                                    Auction.values(),
                                    MustOffer.Cause.values())
                            .flatMap(Arrays::stream)
                            .map(Keyword::of),
                    Stream.of("high", "low", "actual", "estimated"))
            .distinct()
            .collect(Collectors.toUnmodifiableMap(Spelling::squash, word -> word));
    private static final Set<String> CLEAN_KEYWORDS = Set.copyOf(KEYWORDS.values());

    private static final Set<Column> WORDS = Collections.unmodifiableSet(EnumSet.of(
            Column.TYPE,
            Column.KIND,
            Column.ITEM,
            Column.SERVICE,
            Column.MARKET,
            Column.CAUSE,
            Column.QUALITY,
            Column.VOLTAGE,
            Column.HOURS));
    private static final Set<Column> FLAGS = Collections.unmodifiableSet(EnumSet.of(
            Column.ACCESS_EXEMPT,
            Column.IN_STATE,
            Column.ORIGINAL,
            Column.EXISTING_CONTRACT,
            Column.REAL_TIME,
            Column.OPTION));
    private static final Pattern GUARDED = Pattern.compile("(?s)'[-=+@].*");
    private static final Pattern SHORTENED = Pattern.compile("[0-9][.,][0-9]+E\\+[0-9]+");

    /** How the cells of one column are cleaned. */
    interface ColumnCleaning {
        String clean(Line line, int at);
    }

    private final SheetLayout layout;
    private final Numbers numbers;
    private final UnitConversions measures;
    private final Dates dates;
    private final Notes notes;

    CellCleaner(SheetLayout layout, Numbers numbers, UnitConversions measures, Dates dates, Notes notes) {
        this.layout = layout;
        this.numbers = numbers;
        this.measures = measures;
        this.dates = dates;
        this.notes = notes;
    }

    static @Nullable Quantity quantityOf(Column column) {
        return switch (column) {
            case YEAR, MINUTES -> Quantity.COUNT;
            case MWH, GROSS_LOAD_MWH, FORECAST_MWH -> Quantity.ENERGY;
            case AWARDED_MW, SELF_PROVIDED_MW, MIN_LOAD_MW, MW -> Quantity.POWER;
            case PRICE, DEC_PRICE, CONGESTION, GAS_PRICE, AVOIDED_COST -> Quantity.PRICE;
            case EXISTING_HV_TRR,
                    NEW_HV_TRR,
                    HV_TRBA,
                    STANDBY_REVENUE,
                    LV_TRR,
                    LV_TRBA,
                    COST_SHIFT_CAP,
                    GMC_INCREASE,
                    AMOUNT,
                    CARRYOVER -> Quantity.MONEY;
            case HEAT_RATE -> Quantity.HEAT_RATE;
            case LOSS_FACTOR, SHARE, COST_SHARE -> Quantity.FRACTION;
            default -> null;
        };
    }

    static boolean isDate(Column column) {
        return column == Column.FROM || column == Column.TO || column == Column.DATE || column == Column.TRADE_DATE;
    }

    /** Whether it holds names or notes, which may be any words. */
    static boolean isText(Column column) {
        return quantityOf(column) == null
                && !isDate(column)
                && !WORDS.contains(column)
                && !FLAGS.contains(column)
                && column != Column.SETTING;
    }

    static String flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1" -> "yes";
            case "no", "n", "false", "0" -> "no";
            default -> text;
        };
    }

    static void requireValue(Line line, int at) {
        if (line.kind(at) == Line.Kind.ERROR) {
            throw new Doubt(
                    "the cell holds an error, or a formula that was saved with no value or never calculated; mend it, or open and save the workbook");
        }
    }

    ColumnCleaning wayOf(Column column) {
        Quantity quantity = quantityOf(column);
        if (column == Column.AMOUNT && layout.table() == Table.GMC_BUDGET) {
            ColumnCleaning money = measures.wayOf(column);
            return (line, at) -> keyword(line.get(layout.positionOf(Column.ITEM)))
                            .equals(Keyword.of(BudgetEntry.Item.COVERAGE_REQUIREMENT))
                    ? numbers.clean(line, at, Quantity.FRACTION, Unit.OWN, 0)
                    : money.clean(line, at);
        }
        if (quantity != null) {
            return measures.wayOf(column);
        }
        if (isDate(column)) {
            return (line, at) -> dates.clean(line.get(at));
        }
        Optional<UnaryOperator<String>> nodal = NodalKeywords.of(layout.table(), column);
        if (nodal.isPresent()) {
            return (line, at) -> nodal.get().apply(line.get(at));
        }
        if (WORDS.contains(column)) {
            return (line, at) -> keyword(line.get(at));
        }
        if (FLAGS.contains(column)) {
            return (line, at) -> flag(line.get(at));
        }
        return switch (column) {
            case ROLES ->
                (line, at) -> line.get(at)
                        .toUpperCase(Locale.ROOT)
                        .replaceAll("[\\s,;/+|]+", " ")
                        .strip();
            case SETTING -> (line, at) -> setting(line.get(at));
            case VALUE -> this::settingValue;
            default -> (line, at) -> text(line.get(at));
        };
    }

    private static String keyword(String text) {
        return text.isEmpty() || CLEAN_KEYWORDS.contains(text)
                ? text
                : KEYWORDS.getOrDefault(Spelling.squash(text), text);
    }

    private static String setting(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", "_");
    }

    /** Takes off the apostrophe with which our own files keep text from being a formula. */
    private static String text(String text) {
        return text.startsWith("'") && GUARDED.matcher(text).matches() ? text.substring(1) : text;
    }

    private String settingValue(Line line, int at) {
        String setting = setting(line.get(layout.positionOf(Column.SETTING)));
        if (setting.matches("clearing_(account|routing_number)")) {
            if (SHORTENED.matcher(line.get(at)).matches()
                    || (line.kind(at) == Line.Kind.NUMBER && line.get(at).length() > Numbers.SHOWN_DIGITS)) {
                throw new Doubt(
                        "a spreadsheet has taken this for a number, and lost its last digits; enter it as text");
            }
            if (line.kind(at) == Line.Kind.NUMBER && !line.get(at).startsWith("0")) {
                notes.warn(setting
                        + " is a number cell, which keeps no leading zeros; if it should have any, enter it as text");
            }
        }
        if (setting.matches("bill_low_voltage_access|round_invoices")) {
            return flag(line.get(at));
        }
        if (setting.equals("tariff")) {
            return NodalKeywords.tariff(line.get(at));
        }
        if (setting.endsWith("_rate")) {
            return measures.rate(line, at);
        }
        return setting.matches(".*_(days|minutes|year)")
                ? numbers.clean(line, at, Quantity.COUNT, Unit.OWN, 0)
                : text(line.get(at));
    }
}
