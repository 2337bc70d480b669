package org.gridsettle.files.layout;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.CongestionRevenueRight.Hours;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.files.notation.MarketNames;

/** The keywords of the nodal tables, as people spell them. A word that is not known is left for the table to refuse. */
final class NodalKeywords {
    private static final Set<String> CLEAN_MARKETS =
            Arrays.stream(EnergyMarket.values()).map(Keyword::of).collect(Collectors.toUnmodifiableSet());

    private NodalKeywords() {}

    /** What cleans a cell, if the column has such keywords. */
    static Optional<UnaryOperator<String>> of(Table table, Column column) {
        return switch (column) {
            case MARKET ->
                table == Table.LMPS || table == Table.DISPATCH ? Optional.of(NodalKeywords::market) : Optional.empty();
            case HOURS -> Optional.of(NodalKeywords::hours);
            case OPTION -> Optional.of(NodalKeywords::option);
            default -> Optional.empty();
        };
    }

    static String tariff(String text) {
        return Tariffs.all().stream()
                .map(Tariff::name)
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElse(text);
    }

    private static String market(String text) {
        return CLEAN_MARKETS.contains(text)
                ? text
                : MarketNames.of(text).map(Keyword::of).orElse(text);
    }

    private static String hours(String text) {
        return switch (Spelling.squash(text)) {
            case "all", "allhours" -> Keyword.of(Hours.ALL);
            case "onpeak", "peak", "on" -> Keyword.of(Hours.ON_PEAK);
            case "offpeak", "off" -> Keyword.of(Hours.OFF_PEAK);
            default -> text;
        };
    }

    private static String option(String text) {
        return switch (Spelling.squash(text)) {
            case "option" -> "yes";
            case "obligation" -> "no";
            default -> CellCleaner.flag(text);
        };
    }
}
