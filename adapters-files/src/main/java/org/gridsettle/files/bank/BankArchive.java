package org.gridsettle.files.bank;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** Unpacks a zip or a gzip of bank files in memory. All that it holds counts toward the limit for one bank file. */
final class BankArchive {
    private static final int MOST_ENTRIES = 1000;
    private static final int END_SIGNATURE = 0x06054B50;
    private static final int END_BYTES = 22;
    private static final int END_COUNT_AT = 10;

    record Member(String name, Supplier<byte[]> content) {}

    private BankArchive() {}

    static boolean isPacked(byte[] content) {
        return isZip(content) || (content.length > 1 && content[0] == 0x1F && content[1] == (byte) 0x8B);
    }

    private static boolean isZip(byte[] content) {
        return content.length > 3 && content[0] == 'P' && content[1] == 'K' && (content[2] == 3 || content[2] == 5);
    }

    /** In the order of their names. */
    static List<Member> unpack(String name, byte[] content) {
        try {
            if (isZip(content)) {
                return unzip(name, content);
            }
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
                byte[] unpacked = readAtMost(in, BankDocuments.LARGEST_FILE, name);
                return List.of(new Member(name.replaceFirst("(?i)\\.gz$", ""), () -> unpacked));
            }
        } catch (IOException | IllegalArgumentException damaged) {
            throw damaged(name);
        }
    }

    private static List<Member> unzip(String name, byte[] content) throws IOException {
        List<Member> members = new ArrayList<>();
        int entries = 0;
        int room = BankDocuments.LARGEST_FILE;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (++entries > MOST_ENTRIES) {
                    throw Declined.tooLarge("A zip of bank files has at most " + MOST_ENTRIES + " entries.");
                }
                byte[] unpacked = readAtMost(zip, room, name);
                room -= unpacked.length;
                if (!entry.isDirectory()
                        && !entry.getName().matches("(?is)(.*/)?(__MACOSX/.*|\\.DS_Store|\\._.*|Thumbs\\.db)")) {
                    members.add(new Member(ControlTotals.reference(entry.getName()), () -> unpacked));
                }
            }
        }
        // A zip that is cut short between two entries reads without an error.
        if (entries != statedEntries(content)) {
            throw damaged(name);
        }
        if (members.isEmpty()) {
            throw new Refusal(Fault.inFile(name, "the zip is empty; expected BAI2, camt.053 or camt.054 in it"));
        }
        members.sort(Comparator.comparing(Member::name));
        return members;
    }

    /** By the record that ends a zip, or -1 if there is none. */
    private static int statedEntries(byte[] content) {
        ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = content.length - END_BYTES; at >= 0; at--) {
            if (bytes.getInt(at) == END_SIGNATURE) {
                return Short.toUnsignedInt(bytes.getShort(at + END_COUNT_AT));
            }
        }
        return -1;
    }

    private static byte[] readAtMost(InputStream in, int room, String name) throws IOException {
        byte[] bytes = in.readNBytes(room + 1);
        if (bytes.length > room) {
            throw Declined.tooLarge(Fault.printable(name) + " unpacks to more than " + BankDocuments.LARGEST_FILE
                    + " bytes, which is the limit for a bank file.");
        }
        return bytes;
    }

    private static Refusal damaged(String name) {
        return new Refusal(
                Fault.inFile(name, "the archive is damaged, is cut short, or has a password; download it again"));
    }
}
