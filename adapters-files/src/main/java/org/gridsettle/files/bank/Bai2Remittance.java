package org.gridsettle.files.bank;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** BAI2 has one text for all that the bank and the payer say. This finds the payer's part of it. */
final class Bai2Remittance {
    /** From a tag for remittance information, such as Fedwire's OBI, to the next tag. A payer may write "INV:" itself. */
    private static final Pattern TAGGED =
            Pattern.compile("(?i:\\b(?:OBI|REMI|RMTINF|REMITTANCE(?: INFO(?:RMATION)?)?))\\b[ =:/]*(.*?)"
                    + "(?=\\b(?!INV|NO\\b|NR\\b|NUM|[A-Z]*GMC|MARKET)[A-Z]{3,4}[=:]|$)");

    private Bai2Remittance() {}

    /** Banks repeat an entry's references in its text, and there they are still not the payer's words. */
    static String of(String text, List<String> references) {
        String tagged = TAGGED.matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .collect(Collectors.joining(" "));
        if (TAGGED.matcher(text).find()) {
            return tagged;
        }
        String rest = text;
        for (String reference : references) {
            if (reference.matches("[0-9]{8}")) {
                rest = rest.replaceAll(
                        "(?i)(?<!INV[ .:#]{1,2}|INVOICES?[ .:#]{1,2}|NO[ .]{1,2})\\b" + reference + "\\b", "");
            }
        }
        return rest.strip();
    }
}
