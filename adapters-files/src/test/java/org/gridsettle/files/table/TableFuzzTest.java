package org.gridsettle.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Limits;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.sheet.Unpacker;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any bytes are read as a table, or refused in words. In an ordinary build this runs the samples and all that fuzzing
 * has found. The first byte chooses the file's name, and nothing but a workbook touches the disk.
 */
class TableFuzzTest {
    private static final List<String> NAMES = List.of(
            "meter.csv", "prices.csv", "gmc_budget.csv", "market.csv", "must_offer.csv", "meter.xml", "download");

    /** Changed bytes would only break a zip's checksum, so after this one the rest is put into a workbook as its sheet. */
    private static final byte SHEET = '#';

    static Stream<byte[]> samples() {
        Stream<String> tables = Stream.of(
                "resource,interval_start,minutes,mwh\nA,2004-07-01T00:00-07:00,60,1.5\nTotal,,,1.5\n",
                "sep=;\nTitle kWh\ndate;he;dst;A;B (MW)\n11/3/2024;2;N;1.234,5;(3)\n11/3/2024;2;Y;N/A;1E3\n",
                "zone,date,HE1,HE2,HE2*,HE25\nZ,45599,$1,2,3,\n",
                "resource|start|end|kwh|tz\nA|2024-11-03 1:00 AM|2024-11-03 01:00|5|PDT\nA|2024-11-03 01:00|2024-11-03 02:00|5|\n",
                "resource,date,hour,interval,minutes,value,unit\nA,10-Mar-24,3,2,10,5,kW\n",
                "setting,value,from\nFERC fee rate,$0.04,1/13/04\nclearing_account,0012,\n",
                "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,MARKET_RUN_ID,ANC_REGION,XML_DATA_ITEM,MW\n2019-11-01T07:00:00-00:00,2019-11-01T08:00:00-00:00,DAM,R,SP_CLR_PRC,1\n",
                "<OASISReport><REPORT>PRC_LMP</REPORT><REPORT_DATA><DATA_ITEM>LMP_PRC</DATA_ITEM><RESOURCE_NAME>N</RESOURCE_NAME><INTERVAL_START_GMT>2021-10-01T20:00:00-00:00</INTERVAL_START_GMT><INTERVAL_END_GMT>2021-10-01T21:00:00-00:00</INTERVAL_END_GMT><VALUE>5</VALUE></REPORT_DATA></OASISReport>",
                "Oak 750 kW\nTime zone: UTC-8\nresource,date,00:00,00:15,Notes\nA,7/13/2004,1,0.30000000000000004,in kWh\nMultiplier: 1\nValues in kWh",
                "resource,End (Eastern),minutes,kWh,Direction,Scale\nA,2004-04-04 03:00,60,0,Import,1\nA,2004-04-04 02:00,60,2,Export,1",
                "In thousands of dollars\nyear,item,amount,Currency\n2004,taxes,12,USD\nNegative values are exports",
                "UOM,kWh\nMeter Number,Date,Start Time,Duration,Consumption,Generation,Net\n7,7/13/2004,12:00 AM,Hour,3,1,2",
                "Name,Jo\nTYPE,DATE,START TIME,END TIME,IMPORT (kWh),EXPORT (kWh),NOTES\nElectric usage,2004-10-31,01:00,01:59,2,1,estimated",
                "Energy Received time period,Usage(Real energy in kilowatt-hours),Reading quality\n2004-07-13 00:00:00 to 2004-07-13 00:15:00,40,",
                "RES_ID,MSMT_TYPE,INTERVAL_END_TIME,VALUE,UOM,INTERVAL_LENGTH,MSMT_QUALITY\nA,GEN,2004-07-01T07:05:00Z,1.5,k,5,E",
                "Time,Market,Location,LMP,Loss\n2004-07-01 00:00:00-07:00,REAL_TIME_5_MIN,N,41.5,1",
                "<feed><entry><link rel='self' href='T/1'/><ReadingType><uom>72</uom><flowDirection>19</flowDirection></ReadingType></entry>"
                        + "<entry><link rel='self' href='M/1'/><link rel='related' href='T/1'/><MeterReading/></entry>"
                        + "<entry><link rel='up' href='M/1/B'/><IntervalBlock><IntervalReading><duration>900</duration>"
                        + "<start>1089702000</start><quality>8</quality><value>5</value></IntervalReading></IntervalBlock></entry></feed>");
        String sheet =
                "<row r='1'><c t='str'><v>date</v></c><c t='str'><v>he</v></c><c t='inlineStr'><is><t>A</t></is></c></row>"
                        + "<row r='2'><c r='A2' t='d'><v>2004-07-01</v></c><c r='B2'><f>1</f><v>1</v></c><c r='C2' s='1'><v>5</v></c></row>";
        return Stream.concat(tables.map(text -> nameFor(text) + text), Stream.of((char) SHEET + sheet))
                .map(text -> text.getBytes(UTF_8));
    }

    @MethodSource("samples")
    @DictionaryEntries({
        "kWh",
        "MW",
        "$/kWh",
        "in thousands",
        "UTC",
        "PST",
        "Total",
        "Multiplier",
        "Received",
        "HE25",
        "24:00",
        "N/A",
        "2004-10-31",
        "2004-04-04",
        "<entry>",
        "<UsagePoint/>",
        "<kind>1</kind>",
        "<powerOfTenMultiplier>3</powerOfTenMultiplier>"
    })
    @FuzzTest(maxDuration = "5m")
    void anyBytesAreReadOrRefused(byte @Nullable [] input) throws IOException {
        if (input == null || input.length == 0) {
            return;
        }
        byte[] content = Arrays.copyOfRange(input, 1, input.length);
        String name = input[0] == SHEET ? "meter.xlsx" : NAMES.get(Math.floorMod(input[0], NAMES.size()));
        Faults faults = new Faults();
        try (Unpacker unpacker = new Unpacker(Limits.COMMAND.unpackedBytes(), address -> true)) {
            unpacker.addContent(name, input[0] == SHEET ? workbookOf(content) : content);
            List<Understanding> sheets =
                    new FileInspection(unpacker.sheets(), MarketTime.DEFAULT.zone(), Conventions.NONE, faults).of(name);
            faults.refuseIfAny();
            assertThat(sheets).anyMatch(sheet -> sheet.facts().containsKey("Rows"));
        } catch (Refusal | Declined refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }

    private static char nameFor(String sample) {
        String name = sample.matches("(?s)(INTERVALSTART|<|Time,).*")
                ? "download"
                : sample.startsWith("zone")
                        ? "prices.csv"
                        : sample.startsWith("setting")
                                ? "market.csv"
                                : sample.contains("year,") ? "gmc_budget.csv" : "meter.csv";
        return (char) NAMES.indexOf(name);
    }

    private static byte[] workbookOf(byte[] rows) throws IOException {
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + ".sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + ".styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + office + "'><sheets><sheet name='a' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml' Type='" + office + "/worksheet'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0 \"kWh\"'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/a.xml",
                "<worksheet><sheetData>" + new String(rows, UTF_8) + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
