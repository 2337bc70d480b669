package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.TableView;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** Ticking lines, and the form that disputes them. */
final class DisputeFilingForms {
    private DisputeFilingForms() {}

    static boolean isOpenTo(Visit visit, Statement statement) {
        return visit.actsFor(statement.party()) && !statement.disputeBy().isBefore(visit.today());
    }

    static Entry form(Visit visit, String id, String title, Statement statement, @Nullable Money amount) {
        return visit.form(id, title, Link.to("/disputes"))
                .hidden("party", statement.party())
                .hidden("date", statement.tradeDate())
                .hidden("version", statement.version())
                .field("text", "amount", "Amount that you claim back ($)", amount)
                .hint("Negative if you were charged too little")
                .field("textarea", "reasons", "Reasons", null)
                .field("file", "file", "Evidence", null)
                .optional("Optional. Each file may have up to 10 MB.")
                .button("File the dispute", "");
    }

    /** One name for all the pages of a statement, so that ticks outlast a change of filter or of charge. */
    static String draftOf(Statement statement) {
        return "dispute " + statement.party() + " " + statement.tradeDate() + " " + statement.version();
    }

    static TableView.Choice choice(String form, LineKey key, boolean missing, boolean ticked, Money amount) {
        String name = key.chargeType().title()
                + (key.hour() == null ? "" : ", hour " + key.hour())
                + (key.location().isEmpty() ? "" : ", " + key.location());
        return new TableView.Choice(
                form,
                valueOf(key, missing),
                "Tick " + name,
                ticked,
                new TableView.Shortcut("Dispute", name, amount.cents()));
    }

    static String valueOf(LineKey key, boolean missing) {
        return key.chargeType() + "|" + Objects.toString(key.hour(), "") + "|" + missing + "|" + key.location();
    }

    static Claim.Named named(String chosen) {
        String[] parts = chosen.split("\\|", 4);
        if (parts.length < 4) {
            throw Declined.malformed("A line was not chosen from the statement. Load its page again.");
        }
        return new Claim.Named(
                new LineKey(
                        requireNonNull(Parse.charge(parts[0])),
                        Parse.number("hour", parts[1].isEmpty() ? null : parts[1]),
                        requireNonNull(Parse.name("location", parts[3]))),
                Parse.flag("missing", parts[2]));
    }
}
