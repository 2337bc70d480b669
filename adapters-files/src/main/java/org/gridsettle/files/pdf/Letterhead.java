package org.gridsettle.files.pdf;

import java.util.List;
import java.util.Map;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/** The top of a document: who issues it, what it is, whom it is for, and its particulars. */
public final class Letterhead {
    private static final float LEFT_WIDTH = 260;
    private static final float RIGHT_X = 290;
    private static final float LABEL_WIDTH = 78;
    private static final float INSET = 12;

    private Letterhead() {}

    public static void set(
            Paper paper,
            String issuer,
            String kind,
            String stage,
            PartyId party,
            String partyName,
            List<Map.Entry<String, String>> particulars) {
        masthead(paper, issuer, kind, stage);
        float top = paper.y();
        paper.paragraph(0, LEFT_WIDTH, "Issued to", Style.LABEL);
        paper.paragraph(0, LEFT_WIDTH, partyName, Style.HEADING);
        paper.paragraph(0, LEFT_WIDTH, "Party ID: " + party, Style.BODY);
        float leftEnd = paper.y();
        paper.moveTo(top);
        particulars(paper, RIGHT_X, LABEL_WIDTH, particulars);
        paper.moveTo(Math.max(leftEnd, paper.y()) + 10);
    }

    /** Who issues it and what it is, above a rule. */
    public static void masthead(Paper paper, String issuer, String kind, String stage) {
        float top = paper.y();
        paper.textEndingAt(Paper.WIDTH, Paper.WIDTH - RIGHT_X, kind, Style.TITLE);
        paper.down(Style.TITLE.leading());
        paper.textEndingAt(Paper.WIDTH, Paper.WIDTH - RIGHT_X, stage, Style.BODY);
        paper.moveTo(top);
        paper.paragraph(0, LEFT_WIDTH, issuer, Style.TITLE);
        paper.paragraph(0, LEFT_WIDTH, "Market Settlements", Style.BODY);
        paper.down(8);
        paper.band(1.5f, Ink.ACCENT);
        paper.down(14);
    }

    /** Labels with their values, from {@code x} to the right margin. */
    public static void particulars(
            Paper paper, float x, float labelWidth, List<Map.Entry<String, String>> particulars) {
        for (Map.Entry<String, String> particular : particulars) {
            paper.text(x, particular.getKey(), new Style(9, false, Ink.MUTED));
            paper.paragraph(x + labelWidth, Paper.WIDTH - x - labelWidth, particular.getValue(), Style.BODY);
            paper.down(1);
        }
    }

    /** The one figure that a reader looks for, in a band of its own. */
    public static void headline(Paper paper, String what, String when, Money amount) {
        float top = paper.y();
        paper.band(48, Ink.TINT);
        paper.moveTo(top + 13);
        paper.textEndingAt(Paper.WIDTH - INSET, 190, "$" + Print.money(amount.abs()), new Style(17, true, Ink.ACCENT));
        paper.moveTo(top + 9);
        paper.paragraph(INSET, 305, what, Style.HEADING);
        paper.paragraph(INSET, 305, when, Style.BODY);
        paper.moveTo(top + 62);
    }

    /** Small print at the end. */
    public static void notes(Paper paper, List<String> notes) {
        paper.down(12);
        for (String note : notes) {
            paper.turnUnlessRoomFor(paper.wrap(note, Style.LABEL, Paper.WIDTH).size() * Style.LABEL.leading());
            paper.paragraph(0, Paper.WIDTH, note, Style.LABEL);
            paper.down(2);
        }
    }
}
