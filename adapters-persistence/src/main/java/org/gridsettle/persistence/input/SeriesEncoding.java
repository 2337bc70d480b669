package org.gridsettle.persistence.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32C;
import org.gridsettle.domain.trading.Readings;

/**
 * A day of a series as bytes. This is a stored format, so a change needs a new first byte:
 *
 * <pre>
 * 1, slots, k, the gaps, the estimates, each value's step from the last in units of 10^k, CRC-32C
 * </pre>
 *
 * Numbers are varints, and steps are zigzagged. A set of slots is its length in bytes and its bits. The checksum is of
 * the row's key too, so that a row cannot be moved.
 */
final class SeriesEncoding {
    private static final byte FORMAT = 1;
    private static final int MOST_ZEROS = 8;
    private static final int LONGEST_VARINT = 10;

    private SeriesEncoding() {}

    static byte[] pack(String key, Readings readings) {
        long[] values = readings.valuesOrZero();
        BitSet gaps = readings.gaps();
        int zeros = MOST_ZEROS;
        long unit = unitOf(zeros);
        for (long value : values) {
            for (; unit > 1 && value % unit != 0; unit /= 10) {
                zeros--;
            }
        }
        ByteBuffer out =
                ByteBuffer.allocate((LONGEST_VARINT + 1) * (values.length + 4)).put(FORMAT);
        put(out, values.length);
        put(out, zeros);
        for (BitSet slots : List.of(gaps, readings.estimated())) {
            byte[] bits = slots.toByteArray();
            put(out, bits.length);
            out.put(bits);
        }
        long last = 0;
        for (int slot = gaps.nextClearBit(0); slot < values.length; slot = gaps.nextClearBit(slot + 1)) {
            long step = values[slot] / unit - last;
            put(out, (step << 1) ^ (step >> (Long.SIZE - 1)));
            last += step;
        }
        out.putInt(checksum(key, out.array(), out.position()));
        return Arrays.copyOf(out.array(), out.position());
    }

    static boolean isIntact(String key, byte[] packed) {
        int length = packed.length - Integer.BYTES;
        return length > 0
                && packed[0] == FORMAT
                && ByteBuffer.wrap(packed).getInt(length) == checksum(key, packed, length);
    }

    /** For bytes that are intact. */
    static Readings unpack(byte[] packed) {
        ByteBuffer in = ByteBuffer.wrap(packed).position(1);
        Readings readings = new Readings(Math.toIntExact(get(in)));
        long unit = unitOf(Math.toIntExact(get(in)));
        BitSet gaps = slots(in);
        slots(in).stream().forEach(readings::markEstimated);
        long last = 0;
        for (int slot = gaps.nextClearBit(0); slot < readings.slots(); slot = gaps.nextClearBit(slot + 1)) {
            long step = get(in);
            last += (step >>> 1) ^ -(step & 1);
            readings.add(slot, last * unit);
        }
        return readings;
    }

    private static long unitOf(int zeros) {
        return zeros == 0 ? 1 : 10 * unitOf(zeros - 1);
    }

    private static BitSet slots(ByteBuffer in) {
        byte[] bits = new byte[Math.toIntExact(get(in))];
        in.get(bits);
        return BitSet.valueOf(bits);
    }

    private static void put(ByteBuffer out, long number) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.put((byte) (rest | 0x80));
        }
        out.put((byte) rest);
    }

    private static long get(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    private static int checksum(String key, byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(key.getBytes(UTF_8));
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
