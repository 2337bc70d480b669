package org.gridsettle.files.sheet;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;
import org.gridsettle.application.table.Row;

/**
 * Numbers the texts of one column, or of two side by side, straight from a file's bytes. Files repeat their order, so the text
 * that followed the last one before is tried first.
 */
final class RepeatedCells {
    private static final int MOST = 1 << 20;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int cells;
    private final Predicate<String> told;

    /** Each with its comma, and then with room for a word to be read from its last byte. */
    private byte[][] texts = new byte[Long.SIZE][];

    private int[] followers = new int[Long.SIZE];

    /** An open hash table of numbers, each plus one. */
    private int[] table = new int[4 * Long.SIZE];

    private int count;
    private int last;

    RepeatedCells(int cells, Predicate<String> told) {
        this.cells = cells;
        this.told = told;
    }

    /** Negative if the text at that place is not plain, or is not wanted. The array must have room for the longest text after it. */
    int numberAt(byte[] bytes, int at) {
        int guess = followers[last];
        if (count == 0 || !matches(texts[guess], bytes, at)) {
            guess = lookUp(bytes, at);
            if (guess < 0) {
                return guess;
            }
            followers[last] = guess;
        }
        last = guess;
        return guess;
    }

    /** With its comma. */
    int lengthOf(int number) {
        return texts[number].length - Long.BYTES;
    }

    /** Eight bytes at a time, which for texts this short is quicker than the library's comparison. */
    private static boolean matches(byte[] text, byte[] bytes, int at) {
        int length = text.length - Long.BYTES;
        int done = 0;
        for (; length - done > Long.BYTES; done += Long.BYTES) {
            if ((long) WORDS.get(text, done) != (long) WORDS.get(bytes, at + done)) {
                return false;
            }
        }
        return ((long) WORDS.get(text, done) ^ (long) WORDS.get(bytes, at + done))
                        << (Byte.SIZE * (Long.BYTES - (length - done)))
                == 0;
    }

    private int lookUp(byte[] bytes, int at) {
        int end = at;
        for (int cell = 0; cell < cells; cell++) {
            for (int start = end; bytes[end] != ','; end++) {
                // Spaces, quotes and guards against formulas are the general reader's to take off.
                if (bytes[end] <= '\'' || end - start == Row.LONGEST_IDENTIFIER) {
                    return -1;
                }
            }
            end++;
        }
        int slot = slotOf(bytes, at, end);
        if (table[slot] == 0) {
            if (count == MOST || !told.test(new String(bytes, at, end - at - 1, StandardCharsets.US_ASCII))) {
                return -1;
            }
            texts[count] = Arrays.copyOfRange(bytes, at, end + Long.BYTES);
            table[slot] = ++count;
        }
        int number = table[slot] - 1;
        if (count == texts.length) {
            grow();
        }
        return number;
    }

    private int slotOf(byte[] source, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = hash * 131 + source[i];
        }
        int slot = ((hash * 0x9E3779B9) >>> Byte.SIZE) & (table.length - 1);
        while (table[slot] != 0
                && !(lengthOf(table[slot] - 1) == to - from && matches(texts[table[slot] - 1], source, from))) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void grow() {
        texts = Arrays.copyOf(texts, 2 * count);
        followers = Arrays.copyOf(followers, 2 * count);
        table = new int[2 * table.length];
        for (int number = 0; number < count; number++) {
            table[slotOf(texts[number], 0, lengthOf(number))] = number + 1;
        }
    }
}
