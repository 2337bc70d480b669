package org.gridsettle.domain.explanation;

/** Why part of an explanation is left out. */
public enum Omission {
    FEW_PARTIES("Withheld: fewer than three parties make up this market total."),
    WOULD_REVEAL("Withheld: it would give away a market total that fewer than three parties make up."),
    OTHERS_DATA("Its working is left out, since it holds other parties' data."),
    SHOWN_ABOVE("Its working is shown above.");

    private final String sentence;

    Omission(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }
}
