package org.gridsettle.files.statement;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Where a file of lines gives each line's charge: by name or code under "charge", or under "code". A position is -1 if absent. */
record ChargeColumns(int name, int code) {
    private static final Map<String, ChargeType> BY_NAME = Tariffs.charges().stream()
            .collect(Collectors.toMap(charge -> Spelling.squash(charge.name()), charge -> charge));
    private static final Map<String, ChargeType> BY_CODE = Tariffs.charges().stream()
            .map(ChargeType::code)
            .filter(code -> !code.isEmpty())
            .distinct()
            .collect(Collectors.toMap(
                    code -> code, code -> Tariffs.findCharge(code).orElseThrow()));

    static ChargeColumns of(Line header) {
        List<Integer> names = positionsOf(header, Set.of("charge"));
        List<Integer> codes = positionsOf(header, Set.of("code", "chargecode"));
        return names.size() > 1
                ? new ChargeColumns(-1, -1)
                : new ChargeColumns(names.isEmpty() ? -1 : names.get(0), codes.size() == 1 ? codes.get(0) : -1);
    }

    int position() {
        return name >= 0 ? name : code;
    }

    /** A statement has its own names for charges, so a known code serves beside an unknown name. Throws a doubt if neither does. */
    ChargeType in(Line line) {
        ChargeType named = find(line.get(name));
        ChargeType coded = find(line.get(code));
        if (named != null && coded != null && !named.equals(coded)) {
            throw new Doubt("that is the code of " + coded.name() + ", and the row's charge is " + named.name())
                    .at(code);
        }
        ChargeType charge = named != null ? named : coded;
        if (charge == null) {
            throw new Doubt("expected a charge such as UNINSTRUCTED_ENERGY, or the code of one, such as 6011")
                    .at(line.get(code).isEmpty() ? position() : code);
        }
        return charge;
    }

    private static @Nullable ChargeType find(String cell) {
        String word = Spelling.squash(cell);
        ChargeType named = BY_NAME.get(word);
        if (named != null || word.isEmpty()) {
            return named;
        }
        String number = Spelling.whole(cell);
        return BY_CODE.get(
                number.regionMatches(true, 0, "CC", 0, 2) ? number.substring(2).strip() : number);
    }

    private static List<Integer> positionsOf(Line header, Set<String> headings) {
        return IntStream.range(0, header.size())
                .filter(at -> headings.contains(header.squashed(at)))
                .boxed()
                .toList();
    }
}
