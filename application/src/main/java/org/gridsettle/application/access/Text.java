package org.gridsettle.application.access;

import org.jspecify.annotations.Nullable;

/** Checks what people write: reasons, messages and comments. */
public final class Text {
    public static final int LONGEST = 10_000;

    private Text() {}

    public static String required(String name, @Nullable String text) {
        String checked = optional(name, text);
        if (checked.isEmpty()) {
            throw Declined.malformed("Give the " + name + ", in words.");
        }
        return checked;
    }

    /** Empty if there is none. */
    public static String optional(String name, @Nullable String text) {
        String stripped = text == null ? "" : text.strip();
        if (stripped.length() > LONGEST) {
            throw Declined.tooLarge(
                    "The " + name + " has " + stripped.length() + " characters, and the limit is " + LONGEST + ".");
        }
        if (stripped.codePoints()
                .anyMatch(c -> Character.getType(c) == Character.SURROGATE
                        || (Character.isISOControl(c) && "\t\r\n".indexOf(c) < 0))) {
            throw Declined.malformed("The " + name + " has a control character, or half of a character.");
        }
        return stripped;
    }
}
