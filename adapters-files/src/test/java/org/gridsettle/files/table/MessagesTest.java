package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal says what was probably meant, and what to change. */
class MessagesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            prices.csv      | zone,interval_start,minutes,price / NORTH,2004-07-01T07:00Z,5,40  | for 5-minute prices, set interval_minutes to 5 in market.csv
            prices.csv      | zone,interval_start,minutes,price / NORTH,2004-07-01T07:15Z,15,40 | set interval_minutes to 15 or 5
            prices.csv      | zone,interval_start,minutes,price / North,2004-07-01T07:00Z,60,40 | did you mean NORTH?
            meter.csv       | resource,interval_start,minutes,mwh / oak,2004-07-01T07:00Z,60,1  | did you mean OAK?
            meter.csv       | date,he,OKA / 2004-07-01,1,5                                      | did you mean OAK?
            flows.csv       | party,path,interval_start,mwh / a,X,2004-07-01T07:00Z,1           | did you mean A?
            aliases.csv     | alias,name / 71,GENN                                              | did you mean GEN?
            adjustments.csv | trade_date,kind,party,amount,zone / 2004-07-01,penalty,A,1,NORT   | did you mean NORTH?
            meter.csv       | resource,interval_start,minutes,mwh / OAK,2004-07-01T07:00Z,15,1 / OAK,2004-07-01T07:05Z,15,1 | line 3, column interval_start, value "2004-07-01T07:05Z": the row overlaps line 2
            meter.csv       | <!DOCTYPE html><html><body>Sign in</body></html>                  | it is a web page
            meter.xlsx      | <head><title>502</title></head>                                   | it is a web page
            prices.csv      | {"detail": "Invalid API key"}                                     | error page
            prices.zip      | <?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>     | error page
            prices.csv      | 429 Too Many Requests                                             | error page
            """)
    void saysWhatToChange(String name, String rows, String cause) throws IOException {
        assertThat(new SmallMarket(folder).with(name, rows).refusal()).contains(cause);
    }

    @Test
    void anIdThatIsLikeNoneGetsNoGuess() throws IOException {
        assertThat(new SmallMarket(folder)
                        .with("meter.csv", "resource,interval_start,minutes,mwh / ELM,2004-07-01T07:00Z,60,1")
                        .refusal())
                .endsWith("expected a resource of resources.csv");
    }

    @Test
    void anErrorPageUnderADownloadsNameIsCalledThat() throws IOException {
        SmallMarket market =
                new SmallMarket(folder).with("20040701_PRC_LMP.csv", "<html><body>Try later</body></html>");
        market.read();

        assertThat(market.said()).contains("20040701_PRC_LMP.csv: a web page or an error page");
    }

    @Test
    void notesInATablesFolderAreWeighedEvenBesideACleanFile() throws IOException {
        SmallMarket market = new SmallMarket(folder)
                .with("meter/july.csv", "resource,interval_start,minutes,mwh / OAK,2004-07-01T07:00Z,60,1")
                .with("meter/readme.txt", "All values are in kWh");

        assertThat(market.refusal()).contains("meter/readme.txt, line 1", "--unit");
    }
}
