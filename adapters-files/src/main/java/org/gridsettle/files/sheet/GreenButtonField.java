package org.gridsettle.files.sheet;

import java.util.Arrays;
import java.util.List;

/** The columns in which a Green Button file's readings are handed over, each named as its element is. */
public enum GreenButtonField {
    USAGE_POINT("UsagePoint"),
    SERVICE_KIND("ServiceCategory"),
    COMMODITY("commodity"),
    UOM("uom"),
    POWER_OF_TEN("powerOfTenMultiplier"),
    FLOW_DIRECTION("flowDirection"),
    ACCUMULATION("accumulationBehaviour"),
    START("start"),
    DURATION("duration"),
    VALUE("value"),
    /** A reading may have several, with spaces between them. */
    QUALITY("quality");

    private final String element;

    GreenButtonField(String element) {
        this.element = element;
    }

    public static List<String> headings() {
        return Arrays.stream(values()).map(GreenButtonField::element).toList();
    }

    @SuppressWarnings("EnumOrdinal") // The columns are in this order.
    public int position() {
        return ordinal();
    }

    public String in(Line line) {
        return line.get(position());
    }

    String element() {
        return element;
    }
}
