package org.gridsettle.application.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    /** Losing a letter, doubling one, or swapping two must never pass for an unrelated name. */
    @ParameterizedTest
    @EnumSource(Table.class)
    void everySlipInAColumnIsTracedBackToIt(Table table) {
        List<String> headers = table.columns().stream().map(Column::header).toList();
        for (String header : headers) {
            for (int i = 0; i < header.length() - 1; i++) {
                String before = header.substring(0, i);
                String after = header.substring(i + 2);
                char one = header.charAt(i);
                char next = header.charAt(i + 1);
                assertThat(List.of(
                                before + next + after, before + one + one + next + after, before + next + one + after))
                        .allSatisfy(slip -> assertThat(Spelling.nearMiss(slip, headers, header::equals))
                                .as(slip)
                                .contains(header));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"comment", "readme", "updated_by", ""})
    void anUnrelatedNameIsNoMiss(String name) {
        assertThat(Spelling.nearMiss(
                        name, Table.METER.columns().stream().map(Column::header).toList(), header -> true))
                .isEmpty();
    }
}
