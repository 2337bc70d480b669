package org.gridsettle.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** A market of 10-minute intervals with a load, a generator and one zone, to which a test adds its files. */
final class SmallMarket {
    static final LocalDate DAY = LocalDate.of(2004, 7, 13);

    private final Path folder;
    private Conventions options = Conventions.NONE;
    private final List<String> said = new ArrayList<>();

    SmallMarket(Path folder) throws IOException {
        this.folder = folder;
        with("parties.csv", "party,name,roles / A,Alder,SC / P,Pine,PTO");
        with("resources.csv", "resource,type,party,zone,service_area / OAK,load,A,NORTH,P / GEN,generator,A,NORTH,P");
    }

    /** Rows are parted by a slash between spaces. */
    SmallMarket with(String name, String rows) throws IOException {
        Files.createDirectories(requireNonNull(folder.resolve(name).getParent()));
        Files.writeString(folder.resolve(name), rows.replace(" / ", "\n"), UTF_8);
        return this;
    }

    SmallMarket told(@Nullable String given) {
        options = Inspected.options(given);
        return this;
    }

    WholeMarket read() {
        try (MarketFiles files = MarketFiles.open(folder, Limits.COMMAND, options)) {
            try {
                return WholeMarket.read(files, date -> true, 1);
            } finally {
                said.addAll(files.warnings());
                said.addAll(files.howRead());
            }
        }
    }

    /** The series of each day that has it. */
    List<Readings> series(SeriesKey key) {
        return read().days().values().stream()
                .flatMap(day -> Stream.ofNullable(day.series().get(key)))
                .toList();
    }

    String mwh(String resource) {
        long sum = series(SeriesKey.Kind.METER.of(resource)).stream()
                .flatMapToLong(readings -> Arrays.stream(readings.valuesOrZero()))
                .sum();
        return BigDecimal.valueOf(sum, Decimals.ENERGY).stripTrailingZeros().toPlainString();
    }

    String refusal() {
        Refusal refusal = catchThrowableOfType(Refusal.class, this::read);
        return refusal == null ? "It was not refused." : refusal.getMessage();
    }

    /** The warnings, and how the files were read. */
    String said() {
        return String.join("\n", said);
    }
}
