package org.gridsettle.application.delivery;

import java.util.regex.Pattern;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Fault;
import org.jspecify.annotations.Nullable;

/** Checks addresses, which go into headers and SMTP commands. Only the plain form is taken: no name, quotes or comments. */
public final class MailAddress {

    private static final int LONGEST = 254;
    private static final String WORD = "[A-Za-z0-9_+&'-]+";
    private static final Pattern FORM = Pattern.compile(WORD + "(\\." + WORD + ")*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)+");

    private MailAddress() {}

    public static boolean isValid(String text) {
        return text.length() <= LONGEST && FORM.matcher(text).matches();
    }

    static String required(@Nullable String text) {
        String address = text == null ? "" : text.strip();
        if (!isValid(address)) {
            throw Declined.malformed(
                    "For address, expected one mail address in ASCII, such as billing@example.com, and found \""
                            + Fault.printable(address) + "\".");
        }
        return address;
    }
}
