package org.gridsettle.rest.portal;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.gridsettle.domain.number.Money;
import org.gridsettle.rest.page.Block;
import org.gridsettle.rest.page.Cell;

/** The invoices that a receipt may pay, each with a box to tick and a field for its part. They belong to the form of that id. */
public record SplitTable(String form, String title, Money unmatched, String caption, boolean editable, List<Row> rows)
        implements Block {
    /** The name of an invoice's field is this and its number. */
    static final String PART = "part.";

    public record Row(String reference, Cell invoice, String party, Cell due, Cell status, Money owed, String reasons) {
        public String field() {
            return PART + reference;
        }

        public String owedText() {
            return Cell.of(owed).text();
        }
    }

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance split(SplitTable table);
    }

    @Override
    public TemplateInstance template() {
        return Templates.split(this);
    }
}
