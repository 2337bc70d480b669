package org.gridsettle.application.shadow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** Finds the one line that somebody names by its first cells in {@code lines.csv}. The party, the hour and the location may be left out where that leaves no doubt. */
public final class LineChoice {
    public static final String FORM = "[PARTY,]CHARGE,DATE[,HOUR][,LOCATION]";

    private static final int MOST_NAMED = 5;

    private final String text;
    private final String party;
    private final ChargeType charge;
    private final String date;
    private final String hour;
    private final String location;
    private final List<Line> found = new ArrayList<>();

    public LineChoice(String text) {
        this.text = text;
        List<String> cells = Stream.of(text.split(",", -1)).map(String::strip).toList();
        int dateAt = IntStream.range(1, Math.min(3, cells.size()))
                .filter(at -> cells.get(at).matches("[0-9]{4}-[0-9]{2}-[0-9]{2}"))
                .findFirst()
                .orElseThrow(
                        () -> Declined.malformed("Name the line as " + FORM + ", such as 6011,2023-06-01,18,BATTERY."));
        party = dateAt == 2 ? cells.get(0) : "";
        charge = Tariffs.findCharge(cells.get(dateAt - 1))
                .orElseThrow(() -> Declined.malformed(
                        "There is no charge with the name or code " + Fault.printable(cells.get(dateAt - 1)) + "."));
        date = cells.get(dateAt);
        List<String> rest = cells.subList(dateAt + 1, cells.size());
        boolean hasHour = !rest.isEmpty() && rest.get(0).matches("[0-9]{0,2}");
        hour = hasHour ? rest.get(0).replaceFirst("^0", "") : "";
        location = rest.stream().skip(hasHour ? 1 : 0).findFirst().orElse("");
    }

    public void offer(Line line) {
        if (found.size() <= MOST_NAMED
                && line.chargeType().equals(charge)
                && line.tradeDate().toString().equals(date)
                && isOrEmpty(party, line.party().value())
                && isOrEmpty(hour, String.valueOf(line.hour()))
                && isOrEmpty(location, line.location())) {
            found.add(line);
        }
    }

    /** Once all lines have been offered. */
    public Line only() {
        if (found.isEmpty()) {
            throw Declined.malformed("There is no line " + Fault.printable(text)
                    + ". Lines of zero are left out, and monthly lines are dated the last day.");
        }
        if (found.size() > 1) {
            throw Declined.malformed(Fault.printable(text) + " fits several lines. Name one, such as "
                    + found.stream()
                            .limit(MOST_NAMED)
                            .map(line -> String.join(
                                    ",",
                                    line.party().value(),
                                    charge.name(),
                                    date,
                                    Objects.toString(line.hour(), ""),
                                    line.location()))
                            .collect(Collectors.joining(" or "))
                    + ".");
        }
        return found.get(0);
    }

    private static boolean isOrEmpty(String given, String own) {
        return given.isEmpty() || given.equals(own);
    }
}
