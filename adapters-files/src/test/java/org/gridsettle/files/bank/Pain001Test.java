package org.gridsettle.files.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.Payout;
import org.gridsettle.domain.bank.PostalAddress;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Pain001Test {

    private static String file(String created, PostalAddress address) {
        Payout payout = new Payout(
                "PAYOUT1N1", new PartyId("A"), new Money(100), new BankDetails("A Example", "999999992", "1", address));
        byte[] file = Pain001.write(new BankDocuments.PaymentFile(
                "PAYOUT1",
                OffsetDateTime.parse(created + "T23:00-07:00"),
                "ISO",
                new ClearingAccount("Example Bank", "999999992", "0012"),
                List.of(payout)));
        return new String(file, UTF_8).replaceAll("\n *", "");
    }

    @Test
    void theCreditorHasThoseOfItsAddressPartsThatAreKnown() {
        assertThat(file("2004-09-30", new PostalAddress("Oak & Elm Way", "12", "95630", "Folsom", "CA", "US")))
                .contains(
                        "<Cdtr><Nm>A Example</Nm><PstlAdr><StrtNm>Oak &amp; Elm Way</StrtNm><BldgNb>12</BldgNb>"
                                + "<PstCd>95630</PstCd><TwnNm>Folsom</TwnNm><CtrySubDvsn>CA</CtrySubDvsn><Ctry>US</Ctry></PstlAdr></Cdtr>");
        assertThat(file("2004-09-30", new PostalAddress("", "", "", "Folsom", "", "US")))
                .contains("<PstlAdr><TwnNm>Folsom</TwnNm><Ctry>US</Ctry></PstlAdr>");
        assertThat(file("2004-09-30", null)).contains("<Cdtr><Nm>A Example</Nm></Cdtr>");
    }

    /** Monday 11 October 2004 is Columbus Day. */
    @ParameterizedTest
    @CsvSource({"2004-10-08, 2004-10-08", "2004-10-09, 2004-10-12", "2004-10-11, 2004-10-12"})
    void theExecutionDateIsABusinessDay(String created, String executed) {
        assertThat(file(created, null)).contains("<ReqdExctnDt><Dt>" + executed + "</Dt>");
    }
}
