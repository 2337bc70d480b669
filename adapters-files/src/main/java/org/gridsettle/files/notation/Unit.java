package org.gridsettle.files.notation;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column's numbers are in.
 *
 * @param shift the power of ten that turns them into the table's own unit
 * @param average whether they are power, averaged over the row's minutes, where the table wants energy
 */
public record Unit(String name, int shift, boolean average) {

    public static final Unit OWN = new Unit("", 0, false);
    public static final Unit AVERAGE_MW = new Unit("average MW", 0, true);

    public static final Unit PERCENT = new Unit("percent", -2, false);
    public static final Unit THOUSANDS = new Unit("thousands of dollars", 3, false);
    public static final Unit MILLIONS = new Unit("millions of dollars", 6, false);

    private static final Pattern SPELT = Pattern.compile("(?:(k)ilo|(m)ega|(g)iga)?watts?(?:(h)(?:ou)?rs?)?");
    private static final Pattern OWN_PRICE =
            Pattern.compile("usd|(usd|dollars)?(per)?(mwh?|mmbtu|h|hr|hour)|millsperkwh");
    private static final Pattern DOLLARS_A_KWH = Pattern.compile("(usd|dollars)?(per)?kwh");
    private static final Pattern CENTS_A_KWH = Pattern.compile("(cents?|c|¢)perkwh");
    private static final Pattern IN_THOUSANDS =
            Pattern.compile("(in)?(usd)?(000s?|thousands?)(of)?(usd|dollars)?|usdk|kusd");
    private static final Pattern IN_MILLIONS = Pattern.compile("(in)?(usd)?millions?(of)?(usd|dollars)?|usdmm|musd");
    private static final Pattern AVERAGE = Pattern.compile("^(?:average|avg|mean)|(?:average|avg|mean)$");

    /** By its name, with no space or punctuation. Null if that is no unit of the quantity. */
    public static @Nullable Unit of(Quantity quantity, String name) {
        String brief = name.contains("watt") ? SPELT.matcher(name).replaceAll("$1$2$3w$4") : name;
        return switch (quantity) {
            case ENERGY -> energy(brief);
            case POWER -> brief.equals("mw") ? OWN : brief.equals("kw") ? new Unit("kW", -3, false) : null;
            case PRICE -> price(brief);
            case MONEY -> money(name);
            case HEAT_RATE -> name.equals("btuperkwh") || name.equals("btukwh") ? OWN : null;
            case FRACTION -> name.equals("%") || name.equals("pct") || name.equals("percent") ? PERCENT : null;
            case COUNT -> name.equals("min") ? OWN : null;
        };
    }

    private static @Nullable Unit price(String name) {
        if (OWN_PRICE.matcher(name).matches()) {
            return OWN;
        }
        if (CENTS_A_KWH.matcher(name).matches()) {
            return new Unit("cents/kWh", 1, false);
        }
        return DOLLARS_A_KWH.matcher(name).matches() ? new Unit("$/kWh", 3, false) : null;
    }

    private static @Nullable Unit money(String name) {
        if (name.equals("usd") || name.equals("dollars")) {
            return OWN;
        }
        if (IN_THOUSANDS.matcher(name).matches()) {
            return THOUSANDS;
        }
        return IN_MILLIONS.matcher(name).matches() ? MILLIONS : null;
    }

    private static @Nullable Unit energy(String name) {
        return switch (name) {
            case "mwh" -> OWN;
            case "kwh" -> new Unit("kWh", -3, false);
            case "wh" -> new Unit("Wh", -6, false);
            case "gwh" -> new Unit("GWh", 3, false);
            default -> {
                String power = AVERAGE.matcher(name).replaceFirst("");
                yield power.equals("mw") ? AVERAGE_MW : power.equals("kw") ? new Unit("average kW", -3, true) : null;
            }
        };
    }

    public boolean converts() {
        return shift != 0 || average;
    }

    /** Whether a number comes to the same in both. Over an hour, average power is the same number as energy. */
    public boolean agreesWith(Unit other, boolean hourly) {
        return shift == other.shift && (hourly || average == other.average);
    }
}
