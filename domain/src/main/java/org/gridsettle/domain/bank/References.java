package org.gridsettle.domain.bank;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gridsettle.domain.invoice.Numbering;

/** The references that wires carry. They have only letters and digits, which every bank passes on. */
public final class References {

    public static final String PAYOUT = "PAYOUT[0-9]+N[0-9]+";
    public static final String PAYOUT_BATCH = "PAYOUT[0-9]+";
    public static final String PREPAYMENT = "PREPAY[0-9]+";
    public static final String SECURITY = "SECURITY[0-9]+";

    private static final String NUMBERED = "INVOICE[0-9]{1,8}";

    /** A number after one of these words is a cheque's, an account's or somebody's own reference. */
    private static final String OTHER_NUMBER =
            "(?<!INV[ .]|INVOICE )\\b(?:CHECK|CHEQUE|CHKN?|CHQ|CK|SERIAL|TRACE|TRN|TXN|SEQ|[IO]MAD|FED|CONF|BATCH|ITEM|LOCKBOX|PO|ORDER"
                    + "|ID|IDNM|ACCOUNT|ACCT|A/C|AC|[CD]ACT|RFB|[A-Z]{0,4}REF|REFERENCE)"
                    + "[ .:#=/-]{1,4}(?:(?:NO|NR|NBR|NUM|NUMBER)[ .:#=-]{0,4})?[0-9]{8}\\b";

    private References() {}

    public static String payoutBatch(long order) {
        return "PAYOUT" + order;
    }

    public static String payout(long order, int position) {
        return payoutBatch(order) + "N" + position;
    }

    public static String prepayment(long notice) {
        return "PREPAY" + notice;
    }

    public static String security(long order) {
        return "SECURITY" + order;
    }

    public static String reversal(long entry) {
        return "REVERSAL" + entry;
    }

    /** The words of a text that have a form, in capitals. */
    public static List<String> in(String text, String form) {
        String joined = text.toUpperCase(Locale.ROOT)
                .replaceAll("\\bINV(?:OICES?)?[ .:#-]{0,4}(?:(?:NO|NR|NUMBER)[ .:#-]{0,4})?(?=[0-9])", "INVOICE")
                .replaceAll("\\b(PREPAY|SECURITY)[ -](?=[0-9])", "$1");
        return Arrays.stream(joined.split("[^A-Z0-9]+", -1))
                .filter(word -> word.matches(form))
                .distinct()
                .toList();
    }

    /** Numbers with all their eight digits, or after the word "invoice". Not every one need be an invoice's. */
    public static List<String> invoicesIn(String text) {
        String rest = text.toUpperCase(Locale.ROOT).replaceAll(OTHER_NUMBER, " ");
        return in(rest, "[0-9]{8}|" + NUMBERED).stream()
                .map(word -> Numbering.serial(Long.parseLong(word.replace("INVOICE", ""))))
                .distinct()
                .toList();
    }

    public static List<String> reversalsIn(String text) {
        return in(text, "REVERSAL[0-9]+");
    }
}
