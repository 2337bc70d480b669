package org.gridsettle.files.bank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;

/** Tells a bank file's format from its content, since banks name their files as they please. */
public final class BankFiles implements BankDocuments {
    private static final int SIGNATURE = 4096;

    @Override
    public BankFile read(String name, byte[] content) {
        if (content.length > LARGEST_FILE) {
            throw Declined.tooLarge(Fault.printable(name) + " has more than " + LARGEST_FILE
                    + " bytes, which is the limit for a bank file.");
        }
        return BankArchive.isPacked(content) ? readPacked(name, content) : readPlain(name, content);
    }

    public static boolean isArchive(byte[] start) {
        return BankArchive.isPacked(start);
    }

    /** Whether it starts as a bank file does, or is an archive whose first member does. */
    public static boolean isBankFile(byte[] content) {
        try {
            byte[] plain = BankArchive.isPacked(content)
                    ? BankArchive.unpack("", content).get(0).content().get()
                    : content;
            String start = new String(plain, 0, Math.min(plain.length, SIGNATURE), StandardCharsets.ISO_8859_1)
                    .replaceAll("[^!-~]", "");
            return start.startsWith("01,") || start.matches("<.*(iso:20022|BkToCstmr).*");
        } catch (Refusal | Declined unreadable) {
            return false;
        }
    }

    /** An archive is taken whole or not at all, as one file is. */
    private static BankFile readPacked(String name, byte[] content) {
        Faults faults = new Faults();
        List<BankFile> files = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (BankArchive.Member member : BankArchive.unpack(name, content)) {
            faults.attempt(() -> {
                BankFile file =
                        readPlain(name + "/" + member.name(), member.content().get());
                files.add(file);
                file.remarks().forEach(remark -> remarks.add(member.name() + ", " + remark));
            });
        }
        faults.refuseIfAny();
        if (files.stream().map(BankFile::channel).distinct().count() > 1) {
            throw new Refusal(
                    Fault.inFile(name, "it holds both BAI2 and camt; unpack it, and import each format by itself"));
        }
        return new BankFile(
                files.get(0).channel(),
                files.stream().map(BankFile::format).distinct().collect(Collectors.joining("; ")),
                files.stream().flatMap(file -> file.reports().stream()).toList(),
                files.stream().mapToInt(BankFile::checks).sum(),
                files.stream()
                        .flatMap(file -> file.disagreements().stream())
                        .limit(Faults.MOST_LISTED)
                        .toList(),
                remarks.stream().limit(Faults.MOST_LISTED).toList());
    }

    private static BankFile readPlain(String name, byte[] content) {
        String text = decode(content);
        ControlTotals checks = new ControlTotals(name);
        if (text.stripLeading().startsWith("<")) {
            return new CamtReader(checks).read(XmlElement.parse(text, checks));
        }
        if (text.stripLeading().startsWith("01,")) {
            return new Bai2Reader(Bai2Record.split(text, checks), checks).read();
        }
        throw new Refusal(Fault.inFile(name, whatItIs(text) + "; expected BAI2, camt.053 or camt.054"));
    }

    @Override
    public byte[] write(PaymentFile file) {
        return Pain001.write(file);
    }

    @Override
    public NavigableMap<YearMonth, BigDecimal> readPrimeRates(String name, byte[] content) {
        return PrimeRateTable.read(name, decode(content));
    }

    private static String whatItIs(String text) {
        if (text.isBlank()) {
            return "the file is empty";
        }
        return text.startsWith("PK")
                ? "it is a zip inside a zip, or a workbook"
                : "it starts with neither a record 01 nor an XML tag";
    }

    /** By its byte order mark; else as UTF-8 if it is that; else as the Windows code page, which takes in Latin-1. */
    private static String decode(byte[] content) {
        if (content.length >= 2 && ((content[0] == -1 && content[1] == -2) || (content[0] == -2 && content[1] == -1))) {
            return new String(content, StandardCharsets.UTF_16);
        }
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException notUtf8) {
            return new String(content, Charset.forName("windows-1252"));
        }
    }
}
