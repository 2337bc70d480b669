package org.gridsettle.application.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        partly_accepted | Partly accepted
        bankEntry       | Bank entry
        om_expenses     | O&M expenses
        existingHvTrr   | High voltage TRR, existing facilities
        existing_hv_trr | High voltage TRR, existing facilities
        forecast_mwh    | Forecast MWh
        lmps            | LMPs
        day_ahead_lmp   | Day-ahead LMP
        rerun_request   | Re-run request
        """)
    void aKeywordIsPutInWords(String keyword, String words) {
        assertThat(Words.of(keyword)).isEqualTo(words);
    }

    @Test
    void aNameKeepsItsCapitalsInASentence() {
        assertThat(Stream.<Enum<?>>of(Standing.IN_FORCE, Standing.BEFORE_FERC, Party.Role.SC, Party.Role.PTO)
                        .map(Words::inSentence))
                .containsExactly("in force", "before FERC", "Scheduling Coordinator", "PTO");
    }

    @Test
    void noRateShowsAsItsCode() {
        assertThat(Words.ofCell("rate", "HVAC")).isEqualTo("High Voltage Access Charge");
        assertThat(Stream.concat(
                        Stream.of(GmcService.values()).map(service -> "GMC_" + service),
                        Tariffs.charges().stream().map(ChargeType::name)))
                .allSatisfy(code ->
                        assertThat(Words.ofRate(code)).isNotEqualTo(code).doesNotContain("_"));
    }

    @Test
    void aUsersTextIsLeftAsItWasWritten() {
        assertThat(Words.ofCell("description", "om_expenses")).isEqualTo("om_expenses");
        assertThat(Words.ofCell("item", "om_expenses")).isEqualTo("O&M expenses");
    }

    @Test
    void proseHasAmountsAndDatesAsPeopleWriteThem() {
        assertThat(
                        Prose.readable(
                                "Invoice 00000017 for 2004-07: 1234.50 by 2004-09-30, under docket ER2004-07-1, not 2004-02-30."))
                .isEqualTo(
                        "Invoice 00000017 for July 2004: $1,234.50 by 30 Sep 2004, under docket ER2004-07-1, not 2004-02-30.");
    }

    @Test
    void aDateWithinAFilesNameStaysAsItIs() {
        assertThat(Prose.withDatesInWords(
                        "statements-2004-07-15.bai2, 2004-07-15.csv and 2004-07.zip hold 12.50 for 2004-07-15."))
                .isEqualTo("statements-2004-07-15.bai2, 2004-07-15.csv and 2004-07.zip hold 12.50 for 15 Jul 2004.");
    }

    @Test
    void aWarningReadsAsASentence() {
        assertThat(Prose.ofWarning("meter of LA: 1 value from 2004-07-15T12:00-07:00 is high."))
                .isEqualTo("Meter of LA: 1 value from 15 Jul 2004, 12:00 (UTC−07:00) is high.");
        assertThat(Prose.ofWarning("meter.csv: a column was not read")).isEqualTo("meter.csv: a column was not read");
    }
}
