package org.gridsettle.files.remark;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a remark says of the direction of energy, such as "Channel: received" or "generation is negative". */
final class FlowPhrases {
    private static final String FLOW =
            "(?<flow>delivered|received|consumption|consumed|load|usage|imports?|generation|exports?|exported|reverse|forward)";
    private static final String SIGN = "(?<sign>positive|negative)";
    private static final List<Pattern> SIGNED = List.of(
            Pattern.compile("\\b" + SIGN
                    + "\\b(?: values?| numbers?| readings?| figures?)?(?: are| is| means?| indicates?| shows?| represents?| for| ?[=:])(?: net| energy)? ?"
                    + FLOW + "\\b"),
            Pattern.compile(
                    "\\b" + FLOW + "\\b(?: energy| values?)?(?: is| are| shown| as| ?[=:]){1,3} ?" + SIGN + "\\b"));
    private static final List<Pattern> LABELLED = List.of(
            Pattern.compile("\\b(?:direction|flow|channel)\\W{1,3}(?:[km]wh )?" + FLOW + "\\b"),
            Pattern.compile(
                    "^(?!.*\\b(?:delivered|net)\\b).*\\b(?:energy|[km]wh|usage)\\W{1,2}(?<flow>received|exported)\\b(?!:? (?:\\d|(?:on|at|by \\w{1,20} on|from (?!the customer)|as of)\\b))"),
            Pattern.compile(
                    "^(?!.*\\b(?:delivered|net)\\b).*\\b(?<flow>received|exported|reverse) (?:energy|[km]wh|flow)\\b"));

    private FlowPhrases() {}

    /** Which way a positive value went, if the remark says. */
    static Optional<Flow> positiveFlowIn(Remark remark) {
        String words = remark.words();
        return firstMatch(SIGNED, words)
                .flatMap(phrase -> Flow.of(phrase.group("flow"))
                        .map(flow -> phrase.group("sign").equals("negative") ? flow.opposite() : flow))
                .or(() -> firstMatch(LABELLED, words).flatMap(phrase -> Flow.of(phrase.group("flow"))));
    }

    private static Optional<Matcher> firstMatch(List<Pattern> phrases, String words) {
        return phrases.stream()
                .map(phrase -> phrase.matcher(words))
                .filter(Matcher::find)
                .findFirst();
    }
}
