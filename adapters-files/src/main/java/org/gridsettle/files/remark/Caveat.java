package org.gridsettle.files.remark;

import java.util.regex.Pattern;
import org.gridsettle.files.notation.Doubt;

/** Something that a remark may say of a table, and that is never applied. Each reader knows which would matter to it. */
public enum Caveat {
    SIGNS_REVERSED(
            "\\bsigns? (?:is |are |has been |have been )?(?:reversed|inverted|flipped)|\\b(?:reversed?|opposite|inverted) signs?\\b",
            "says that the signs are reversed; write them as the table has them"),
    CREDITS_POSITIVE(
            "\\b(?:credits?|payments? to \\w{1,12})\\b[^.;,]{0,20}\\bpositive|\\bpositive\\b[^.;,]{0,30}\\b(?:credits?|(?:owed|due|paid) to (?!the iso|iso))"
                    + "|\\b(?:charges|debits|costs|expenses)\\b[^.;,]{0,20}\\bnegative|\\bnegative\\b[^.;,]{0,30}\\b(?:charges?|debits?)\\b",
            "may give the amounts the opposite sign; write a charge as positive"),
    CUMULATIVE(
            "\\bcumulative\\b(?! totals?\\b)|\\bregister (?:read|value)|\\brunning totals?\\b",
            "says that the values add up from row to row; give each interval's own energy"),
    NOT_YEARLY(
            "\\b(?:amounts?|figures?|values?|dollars|usd|mwh)\\b[^.;,]{0,12}\\b(?:monthly|quarterly|(?:per|a) (?:month|quarter))\\b|\\$ ?(?:/|per) ?(?:month|quarter)"
                    + "|\\b(?:monthly|quarterly) (?:amounts|figures|values)\\b",
            "says that the amounts are not yearly; give them for a year"),
    SHORTER_THAN_AN_HOUR(
            "^(?!.*(?:(?<!half.)(?<!quarter.)hourly|\\b(?:60|1|one)[ -](?:min|hour))).*(?:\\b(?:5|10|15|30|five|ten|fifteen|thirty)[ -]?min(?:ute)?s?[ -](?:data|intervals?|values|readings|prices|usage|demand|[km]wh?)\\b"
                    + "|\\binterval(?: length)?\\W{1,3}(?:5|10|15|30) ?min|\\b(?:half|quarter)[ -]hourly)",
            "speaks of intervals shorter than an hour, and each row is given as an hour; give the rows their minutes"),
    TIMES_ARE_STARTS(
            edge("beginning|starting", "start|beginning", "ending|end of"),
            "says that the times are starts, and the header has them as ends; name the column interval_start or hour_beginning"),
    TIMES_ARE_ENDS(
            edge("ending", "end", "beginning|starting|start of"),
            "says that the times are ends, and the header has them as starts; name the column interval_end or hour_ending"),
    OTHER_FUEL_UNIT(
            "(?:\\$|usd|dollars|cents) ?(?:/|per) ?(?:therm|mcf|ccf|gj)\\b|\\bmmbtu ?(?:/|per) ?mwh|\\bin cents\\b|\\bin (?:thousands|millions)\\b",
            "gives another unit than $/MMBtu for gas, Btu/kWh for heat rates or $/hour for avoided cost; write the values in those");

    private final Pattern phrase;
    private final String doubt;

    Caveat(String phrase, String doubt) {
        this.phrase = Pattern.compile(phrase);
        this.doubt = doubt;
    }

    boolean isIn(Remark remark) {
        return phrase.matcher(remark.words()).find();
    }

    Doubt doubtOf(Remark remark) {
        return Doubt.unclear(remark.quoted() + " " + doubt);
    }

    /** "The period ending 31 July" says nothing of a row's time, and nor does a remark that speaks of both ends. */
    private static String edge(String participle, String noun, String opposite) {
        return "^(?!.*\\b(?:" + opposite + ")\\b).*\\b(?:(?:hours?|interval|period)[ -](?:" + participle
                + ")\\b(?!:? ?(?:\\d|on |at |jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))|(?:" + noun
                + ") of (?:the |each |its |an )?(?:hour|interval)|(?:are|is|marks?) (?:the )?(?:hour|interval) (?:"
                + noun + "))";
    }
}
