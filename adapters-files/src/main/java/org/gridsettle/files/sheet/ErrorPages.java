package org.gridsettle.files.sheet;

import java.util.Optional;
import java.util.regex.Pattern;

/** Knows what a web server sends in place of a download, which a browser or a script then saves under the file's name. */
final class ErrorPages {
    private static final Pattern HTML =
            Pattern.compile("(?i)<(?:!doctype html|html|head|body|meta|script|table|div|h1|center)[\\s>]");

    /** An Atom feed may have pieces of a web page in its titles. */
    private static final Pattern FEED = Pattern.compile("<(?:\\w{1,20}:)?feed[\\s>]");

    private static final Pattern XML_ERROR = Pattern.compile(
            "(?i)(?:<\\?xml[^>]{0,100}>\\s{0,20})?<(?:\\w{1,20}:)?(?:errors?|fault|envelope|exception)\\b");
    private static final Pattern JSON_ERROR =
            Pattern.compile("(?is)\\{.{0,300}\"(?:errors?|detail|message|status|fault)\"\\s{0,5}:");
    private static final Pattern TEXT_ERROR = Pattern.compile(
            "(?is)(?:http/[\\d.]{1,3} [45]\\d\\d\\b.*|(?:error:? ?)?(?:code:? ?)?(?:[45]\\d\\d\\W{0,3})?(?:not found|forbidden|unauthorized|access denied|bad (?:gateway|request)"
                    + "|too many requests|internal server error|service (?:temporarily )?unavailable|gateway time-?out|rate limit exceeded|[45]\\d\\d$)[^,;\\t|]{0,200})");

    private ErrorPages() {}

    static boolean isWebPage(String start) {
        return start.startsWith("<")
                && HTML.matcher(start).find()
                && !FEED.matcher(start).find();
    }

    /** What to say of a file that starts so, if it is one. */
    static Optional<String> causeFor(String start) {
        String cure = "; download it again, or save the table as .xlsx or CSV";
        if (isWebPage(start)) {
            return Optional.of("it is a web page, such as an error page that was saved in place of a download" + cure);
        }
        return XML_ERROR.matcher(start).lookingAt()
                        || JSON_ERROR.matcher(start).lookingAt()
                        || TEXT_ERROR.matcher(start.strip()).matches()
                ? Optional.of("it is a web server's error page, saved in place of a download" + cure)
                : Optional.empty();
    }
}
