package org.gridsettle.files.remark;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Conventions.ValueUnit;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.NumberFormat;
import org.jspecify.annotations.Nullable;

/** Decides the unit of one column's numbers, from its heading, its cells' formats, the remarks and the user's option. */
public final class ColumnUnit {
    private static final int MOST_REMEMBERED = 1000;
    private static final Map<Quantity, List<ValueUnit>> CHOICES = Map.of(
            Quantity.ENERGY,
            List.of(ValueUnit.MWH, ValueUnit.KWH, ValueUnit.WH, ValueUnit.GWH, ValueUnit.MW, ValueUnit.KW),
            Quantity.POWER,
            List.of(ValueUnit.MW, ValueUnit.KW),
            Quantity.PRICE,
            List.of(ValueUnit.USD_PER_MWH, ValueUnit.USD_PER_KWH, ValueUnit.CENTS_PER_KWH),
            Quantity.MONEY,
            List.of(ValueUnit.USD, ValueUnit.USD_THOUSANDS, ValueUnit.USD_MILLIONS));

    /** All that the decision for one cell rests on. */
    private record Case(@Nullable Unit headed, @Nullable NumberFormat format, boolean hourly) {}

    /** @param open whether nothing at all gave the unit */
    private record Decision(Unit unit, boolean open, boolean byFormat) {}

    private final String column;
    private final Quantity quantity;
    private final List<UnitMention> mentions;
    private final Conventions told;
    private final Notes notes;
    private final Map<Case, Decision> decisions = new HashMap<>();
    private boolean hasDefault = true;
    private boolean metOpenCell;
    private boolean metFormattedCell;

    ColumnUnit(String column, Quantity quantity, List<UnitMention> mentions, Conventions told, Notes notes) {
        this.column = column;
        this.quantity = quantity;
        this.mentions = mentions;
        this.told = told;
        this.notes = notes;
    }

    /** For a heading such as "Usage", which does not even suggest the table's own unit. */
    public void requireStatedUnit() {
        hasDefault = false;
    }

    /**
     * The unit of one cell.
     *
     * @param headed the unit that its heading or its row gives, if either does
     * @param hourly whether its row covers one hour
     */
    public Unit of(Line line, int at, @Nullable Unit headed, boolean hourly) {
        NumberFormat format = line.format(at);
        if (headed != null && format == null && mentions.isEmpty()) {
            return headed;
        }
        if (decisions.size() == MOST_REMEMBERED) {
            decisions.clear();
        }
        Decision decision = decisions.computeIfAbsent(new Case(headed, format, hourly), this::decide);
        if (line.kind(at) == Line.Kind.NUMBER && !Numeral.isZero(line.get(at))) {
            metOpenCell |= decision.open();
            metFormattedCell |= decision.byFormat();
            if (metOpenCell && metFormattedCell) {
                throw Doubt.ofWholeFile(
                        "the number format of some cells gives a unit, and that of others none; put the unit in the heading");
            }
        }
        return decision.unit();
    }

    private Decision decide(Case cell) {
        List<UnitMention> all = Stream.concat(mentions.stream(), FormatUnits.in(cell.format(), quantity))
                .filter(mention -> mention.unit() != null || told.unclear() != Conventions.Unclear.IGNORE)
                .toList();
        Unit headed = cell.headed();
        UnitMention source = headed != null
                ? null
                : all.stream().filter(UnitMention::applies).findFirst().orElse(null);
        Unit unit = headed != null ? headed : source != null ? requireNonNull(source.unit()) : Unit.OWN;
        Optional<String> doubt = all.stream()
                .filter(mention -> !mention.agreesWith(unit, cell.hourly()))
                .filter(mention -> headed == null || (mention.challengesHeading() && !isOutweighed(mention, unit)))
                .findFirst()
                .map(mention -> disagreement(mention, headed, source))
                .or(() -> FormatUnits.doubtOfScale(cell.format(), quantity, unit, source != null));
        if (doubt.isPresent()) {
            return byOption(doubt.get());
        }
        if (source != null) {
            notes.fact(
                    "Units",
                    column + " in " + nameOf(unit) + ", from " + source.remark().quoted());
            return new Decision(unit, false, unit.converts() && !mentions.contains(source));
        }
        if (headed == null && quantity == Quantity.ENERGY && (!hasDefault || option().isPresent())) {
            return byOption("nothing in the file gives the unit of its values");
        }
        return new Decision(unit, headed == null, false);
    }

    /** A remark such as "energy in kWh, and the total in MWh" has a unit for this column and one for something else. */
    private boolean isOutweighed(UnitMention mention, Unit headed) {
        return UnitPhrases.in(mention.remark()).stream()
                .anyMatch(other -> other.quantity() == quantity
                        && other.agreesWith(headed, false)
                        && other.wording().compareTo(mention.wording()) <= 0);
    }

    private String disagreement(UnitMention mention, @Nullable Unit headed, @Nullable UnitMention source) {
        Unit unit = mention.unit();
        if (unit == null) {
            return mention.remark().quoted() + " may give " + column + " a unit or a scale that is not understood";
        }
        String gives = mention.remark().quoted() + " gives the unit " + nameOf(unit);
        if (headed != null) {
            return gives + ", and the column's own is " + nameOf(headed);
        }
        return source == null
                ? gives + ", and it is not plain that all of " + column + " is in it"
                : gives + ", and " + source.remark().quoted() + " gives " + nameOf(requireNonNull(source.unit()));
    }

    private Decision byOption(String doubt) {
        List<ValueUnit> choices = CHOICES.getOrDefault(quantity, List.of());
        Unit unit = option().orElseThrow(() -> choices.isEmpty()
                ? Doubt.unclear(doubt + "; write the values as the table has them, and remove it")
                : Doubt.settledBy(doubt, "unit", choices.toArray(ValueUnit[]::new)));
        notes.warn(column + " was read in " + nameOf(unit) + ", as the option says");
        return new Decision(unit, false, false);
    }

    private Optional<Unit> option() {
        return Optional.ofNullable(told.unit())
                .filter(CHOICES.getOrDefault(quantity, List.of())::contains)
                .map(choice -> Unit.of(quantity, Spelling.squash(choice.name())));
    }

    private String nameOf(Unit unit) {
        if (!unit.name().isEmpty()) {
            return unit.name();
        }
        return switch (quantity) {
            case ENERGY -> "MWh";
            case POWER -> "MW";
            case PRICE -> "$/MWh";
            case MONEY -> "dollars";
            default -> "the table's own";
        };
    }
}
