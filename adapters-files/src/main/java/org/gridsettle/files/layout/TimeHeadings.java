package org.gridsettle.files.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Reads the headings of a wide table that has a column for each hour, or for each shorter part of a day. */
final class TimeHeadings {
    private static final int FEWEST_COLUMNS = 12;
    private static final int DAY = 24 * 60;
    private static final String TIME = "(\\d{1,2}):?(\\d\\d)(?::00)?(?: ?([ap])\\.?m\\.?)?";
    private static final Pattern CLOCK = Pattern.compile("(?i)" + TIME + "(?: ?(?:-|\u2013|to) ?" + TIME + ")?");
    private static final Pattern LIKE_A_TIME = Pattern.compile(
            "(?i)(?!.*(total|sum|avg|average))(he|hb|hr?|hour)?[ _.]*\\d{1,4}([^\\d ].{0,8}| .{0,8}\\d| ?[ap]m| \\(.*)?");

    /** A heading's minute of the day, and the second if it is a range. */
    private record Clock(int position, int minute, int until) {}

    private TimeHeadings() {}

    /** A heading that looks like a time and is not understood is refused, since its values would be lost. */
    static Optional<WideValueColumns> spread(
            Column value, Line header, List<Integer> free, BiConsumer<Integer, String> refuse) {
        List<Clock> clocks = free.stream()
                .flatMap(at -> Stream.ofNullable(clockOf(at, header.get(at))))
                .toList();
        boolean hoursAlone = clocks.stream().allMatch(clock -> HourLabel.of(header.get(clock.position())) != null)
                && !endsAtMidnight(clocks);
        Optional<WideValueColumns> spread = hoursAlone || clocks.size() < 2
                ? ofHours(value, header, free)
                : Optional.of(ofClocks(value, header, clocks, refuse));
        spread.ifPresent(found -> {
            Set<Integer> taken = found.places().stream()
                    .map(WideValueColumns.ValueColumn::position)
                    .collect(Collectors.toSet());
            free.stream()
                    .filter(at -> !taken.contains(at)
                            && LIKE_A_TIME.matcher(header.get(at)).matches())
                    .forEach(at -> refuse.accept(at, "expected a heading like the other times', such as HE7 or 06:15"));
        });
        return spread;
    }

    private static Optional<WideValueColumns> ofHours(Column value, Line header, List<Integer> free) {
        Map<Integer, HourLabel> hours = new LinkedHashMap<>();
        free.forEach(at -> Optional.ofNullable(HourLabel.of(header.get(at))).ifPresent(hour -> hours.put(at, hour)));
        boolean named = !hours.isEmpty() && hours.values().stream().allMatch(HourLabel::ending);
        boolean fromZero = hours.values().stream().anyMatch(hour -> hour.number() == 0);
        boolean to24 = hours.values().stream().anyMatch(hour -> hour.number() == 24);
        if (!named && (hours.size() < FEWEST_COLUMNS || !(fromZero || to24))) {
            return Optional.empty();
        }
        return Optional.of(new WideValueColumns(
                value,
                null,
                fromZero,
                hours.entrySet().stream()
                        .map(hour -> new WideValueColumns.ValueColumn(
                                hour.getKey(),
                                header.get(hour.getKey()),
                                fromZero ? hour.getValue().next() : hour.getValue(),
                                null,
                                null))
                        .toList()));
    }

    private static WideValueColumns ofClocks(
            Column value, Line header, List<Clock> clocks, BiConsumer<Integer, String> refuse) {
        Clock first = clocks.get(0);
        boolean ranges = clocks.stream().allMatch(clock -> clock.until() >= 0);
        boolean ends = !ranges && (endsAtMidnight(clocks) || clocks.stream().anyMatch(clock -> clock.minute() == DAY));
        int[] minutes = clocks.stream()
                .mapToInt(clock -> minuteOf(clock, ends))
                .distinct()
                .sorted()
                .toArray();
        int step = IntStream.range(1, minutes.length)
                .map(i -> minutes[i] - minutes[i - 1])
                .min()
                .orElse(0);
        if (!ranges && ends == (first.minute() == 0)) {
            refuse.accept(
                    first.position(),
                    "the headings do not show whether they are starts or ends; run them from 00:00 or to 24:00, or write each as 00:00-00:15");
        } else if (!ranges && !isEven(minutes, step, ends)) {
            refuse.accept(
                    first.position(), "expected the times of the headings to be evenly spaced, an hour or less apart");
        }
        return new WideValueColumns(
                value,
                null,
                !ends,
                clocks.stream()
                        .map(clock -> new WideValueColumns.ValueColumn(
                                clock.position(),
                                header.get(clock.position()),
                                null,
                                new WideValueColumns.ClockSpan(
                                        minuteOf(clock, ends), ends, ranges ? lengthOf(clock) : step),
                                null))
                        .toList());
    }

    /** The short day may leave out an hour. */
    private static boolean isEven(int[] minutes, int step, boolean ends) {
        return step > 0
                && step <= 60
                && (!ends || minutes[0] % step == 0)
                && IntStream.range(1, minutes.length)
                        .allMatch(i -> minutes[i] - minutes[i - 1] == step
                                || (minutes[i] - minutes[i - 1] == step + 60 && minutes[i] <= 4 * 60));
    }

    private static boolean endsAtMidnight(List<Clock> clocks) {
        return clocks.size() > 2
                && clocks.get(clocks.size() - 1).minute() == 0
                && clocks.get(0).minute() < clocks.get(1).minute();
    }

    private static int minuteOf(Clock clock, boolean end) {
        return end && clock.minute() == 0 ? DAY : clock.minute();
    }

    /** 00:00-00:14 is 15 minutes too. */
    private static int lengthOf(Clock range) {
        int minutes = Math.floorMod(range.until() - range.minute(), DAY);
        return minutes % 5 == 4 ? minutes + 1 : minutes;
    }

    private static @Nullable Clock clockOf(int position, String heading) {
        Matcher clock = CLOCK.matcher(heading);
        if (!clock.matches() || (!heading.contains(":") && heading.length() < 4)) {
            return null;
        }
        int minute = minuteIn(clock, 1);
        int until = clock.group(4) == null ? -1 : minuteIn(clock, 4);
        return minute > DAY || until > DAY ? null : new Clock(position, minute, until);
    }

    /** Past the day's end if it is no time. */
    private static int minuteIn(Matcher clock, int group) {
        int hour = Integer.parseInt(clock.group(group));
        int minute = Integer.parseInt(clock.group(group + 1));
        String half = clock.group(group + 2);
        if (minute >= 60 || (half != null && hour > 12)) {
            return DAY + 1;
        }
        return (half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0)) * 60 + minute;
    }
}
