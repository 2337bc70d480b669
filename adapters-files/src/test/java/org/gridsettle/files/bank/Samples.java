package org.gridsettle.files.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** Small bank files of a fictional account, which the tests change and the fuzzer starts from. */
final class Samples {

    static final String BAI2 = """
            01,BANK,ISO,040930,1800,1,80,,2/
            02,ISO,BANK,1,040930,,USD,2/
            03,0012,,010,+100000,,,015,162500,,,100,70000/
            88,2,,400,7500,1,/
            16,195,50000,V,040929,0900,W1,OURS,ORIG: A EXAMPLE, INC./OBI
            88,INVOICE 00000001/
            16,142,20000,D,2,0,15000,1,5000,W2,,/
            16,552,7500,S,7500,0,0,W3,,RETURN OF W0
            16,890,,,,,A MESSAGE
            49,417500,8/
            98,417500,1,10/
            99,417500,1,12/
            """;

    static final String CAMT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt>
            <GrpHdr><MsgId>M</MsgId><CreDtTm>2004-09-30T18:00:00-07:00</CreDtTm></GrpHdr>
            <Stmt><Id>S</Id><Acct><Id><Othr><Id>0012</Id></Othr></Id><Ccy>USD</Ccy></Acct>
            <Bal><Tp><CdOrPrtry><Cd>OPBD</Cd></CdOrPrtry></Tp><Amt Ccy="USD">10</Amt><CdtDbtInd>DBIT</CdtDbtInd></Bal>
            <Bal><Tp><CdOrPrtry><Cd>CLBD</Cd></CdOrPrtry></Tp><Amt Ccy="USD">615.00</Amt><CdtDbtInd>CRDT</CdtDbtInd></Bal>
            <TxsSummry><TtlNtries><NbOfNtries>2</NbOfNtries><Sum>775</Sum>
            <TtlNetNtry><Amt>625</Amt><CdtDbtInd>CRDT</CdtDbtInd></TtlNetNtry></TtlNtries></TxsSummry>
            <Ntry><Amt Ccy="USD">700.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>
            <BookgDt><DtTm>2004-09-30T23:30:00-07:00</DtTm></BookgDt><AcctSvcrRef>B1</AcctSvcrRef>
            <NtryDtls><Btch><NbOfTxs>2</NbOfTxs><TtlAmt Ccy="USD">700</TtlAmt></Btch>
            <TxDtls><Refs><AcctSvcrRef>W1</AcctSvcrRef><EndToEndId>NOTPROVIDED</EndToEndId></Refs><Amt Ccy="USD">500.000</Amt>
            <RltdPties><Dbtr><Pty><Nm>Piñon &amp; Co</Nm></Pty></Dbtr></RltdPties><RmtInf><Ustrd>00000001</Ustrd></RmtInf></TxDtls>
            <TxDtls><AmtDtls><TxAmt><Amt Ccy="USD">200</Amt></TxAmt></AmtDtls>
            <RmtInf><Strd><RfrdDocInf><Nb>00000002</Nb></RfrdDocInf></Strd></RmtInf></TxDtls></NtryDtls></Ntry>
            <Ntry><Amt Ccy="USD">75</Amt><CdtDbtInd>DBIT</CdtDbtInd><RvslInd>true</RvslInd><Sts><Cd>BOOK</Cd></Sts></Ntry>
            <Ntry><Amt Ccy="USD">9</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>PDNG</Cd></Sts></Ntry>
            </Stmt></BkToCstmrStmt></Document>
            """;

    private Samples() {}

    /** One of the files among the test's resources. */
    static byte[] bytesOf(String name) {
        try (InputStream in = requireNonNull(Samples.class.getResourceAsStream("/bank/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    static BankFile read(String text) {
        return new BankFiles().read("file", text.getBytes(UTF_8));
    }

    /** The faults of a changed file, whether it is refused or only does not add up. */
    static String faultsOf(String sample, String text, String replacement) {
        assertThat(sample).contains(text);
        try {
            return read(sample.replace(text, replacement)).disagreements().stream()
                    .map(Fault::message)
                    .collect(Collectors.joining("\n"));
        } catch (Refusal refusal) {
            return refusal.faults().get(0).message();
        }
    }

    static List<String> transactionsOf(BankFile file) {
        assertThat(file.disagreements()).isEmpty();
        return file.reports().stream()
                .flatMap(report -> report.transactions().stream())
                .map(each -> (each.amount() + " " + each.valueDate() + " " + each.nature() + " " + each.bankReferences()
                        + " " + each.counterparty() + "|" + each.remittance()))
                .toList();
    }
}
