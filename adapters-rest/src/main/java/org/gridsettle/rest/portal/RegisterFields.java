package org.gridsettle.rest.portal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.market.CongestionRevenueRight;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.ratemaking.access.Voltage;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Posted;

/** How the cells of standing data are shown, and asked for in a form. What is one of a few is chosen, and not typed. */
final class RegisterFields {
    private static final String CELL = "cell.";
    private static final String ROLE = "role.";
    private static final Set<Column> OF_KEYWORDS = Set.of(
            Column.TYPE,
            Column.KIND,
            Column.VOLTAGE,
            Column.HOURS,
            Column.OPTION,
            Column.ACCESS_EXEMPT,
            Column.IN_STATE);

    private RegisterFields() {}

    /** A download keeps the table's own spelling, so that it can be imported again. */
    static Cell cell(StandingRow row, Column column) {
        Cell cell = Cell.of(row.valueOf(column));
        if (column == Column.ROLES) {
            return cell.saying(rolesIn(row.get(column)).stream().map(Words::of).collect(Collectors.joining(", ")));
        }
        if (column == Column.TRADE_DATE) {
            return cell.saying(Prose.withDatesInWords(cell.text()));
        }
        return OF_KEYWORDS.contains(column) ? cell.saying(Words.of(row.get(column))) : cell;
    }

    static void ask(Entry form, Table table, Column column, String value, List<PartyId> parties) {
        if (column == Column.ROLES) {
            for (Party.Role role : Party.Role.values()) {
                form.choice(
                        ROLE + Keyword.of(role),
                        Words.of(role),
                        List.of(YesOrNo.values()),
                        rolesIn(value).contains(Keyword.of(role)) ? YesOrNo.YES : YesOrNo.NO);
            }
            return;
        }
        List<?> choices = choicesOf(column, parties);
        Optional<?> chosen = choices.stream()
                .filter(choice -> choice instanceof Enum<?> constant
                        ? constant.name().equalsIgnoreCase(value)
                        : choice.toString().equals(value))
                .findFirst();
        boolean isChosen = !choices.isEmpty() && (value.isEmpty() || chosen.isPresent());
        if (isChosen) {
            form.choice(CELL + column.header(), Words.of(column), choices, chosen.orElse(null));
        } else {
            form.field(column == Column.TO ? "date" : "text", CELL + column.header(), Words.of(column), value);
        }
        if (!table.required().contains(column)) {
            form.optional(isChosen ? "Not set" : "");
        }
    }

    static String answer(Posted form, Column column) {
        String typed = form.get(CELL + column.header());
        return typed != null || column != Column.ROLES
                ? Objects.toString(typed, "")
                : Stream.of(Party.Role.values())
                        .filter(role -> Keyword.of(YesOrNo.YES).equals(form.get(ROLE + Keyword.of(role))))
                        .map(Enum::name)
                        .collect(Collectors.joining(" "));
    }

    private static List<?> choicesOf(Column column, List<PartyId> parties) {
        return switch (column) {
            case TYPE -> List.of(ResourceType.values());
            case VOLTAGE -> List.of(Voltage.values());
            case HOURS -> List.of(CongestionRevenueRight.Hours.values());
            case OPTION, ACCESS_EXEMPT, IN_STATE -> List.of(YesOrNo.values());
            case PARTY, SERVICE_AREA, ACCESS_PAYER -> parties;
            default -> List.of();
        };
    }

    private static List<String> rolesIn(String cell) {
        return Stream.of(cell.toLowerCase(Locale.ROOT).split("[^a-z]+", -1))
                .filter(role -> !role.isEmpty())
                .toList();
    }
}
