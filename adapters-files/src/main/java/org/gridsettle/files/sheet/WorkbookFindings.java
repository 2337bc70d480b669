package org.gridsettle.files.sheet;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.gridsettle.application.table.Row;

/** What a workbook's parts hold that fastexcel does not tell: annotations, dates as text, and formulas with no result. */
final class WorkbookFindings {
    private static final int MOST_ANNOTATIONS = 2000;
    private static final Pattern PAGE_CODE = Pattern.compile("&(\"[^\"]{0,100}\"|\\d{1,3}|K[0-9A-F]{6}|[A-Z])");
    private static final Set<String> ANNOTATED =
            Set.of("comment", "threadedComment", "txBody", "oddHeader", "oddFooter", "firstHeader", "firstFooter");

    private final Set<String> annotations = new LinkedHashSet<>();
    private final Set<String> misread = new HashSet<>();
    private final Set<String> withZeroResults = new HashSet<>();
    private final Set<String> withOtherResults = new HashSet<>();
    private boolean awaitsCalculation;

    private final StringBuilder text = new StringBuilder();
    private boolean annotating;
    private boolean inValue;
    private boolean formula;
    private String type = "";

    List<String> annotations() {
        return List.copyOf(annotations);
    }

    /** Whether the library would misread some cell of this part. */
    boolean needsMending(String part) {
        return misread.contains(part) || isUncalculated(part);
    }

    /** A program that cannot calculate writes 0 for every formula, and asks the spreadsheet to do so on opening. */
    boolean isUncalculated(String part) {
        return awaitsCalculation && withZeroResults.contains(part) && !withOtherResults.contains(part);
    }

    void see(String part, XMLStreamReader event) {
        if (event.isStartElement()) {
            start(part, event);
        } else if (event.isEndElement()) {
            end(part, event.getLocalName());
        } else if (event.isCharacters() && (annotating || inValue) && text.length() < Row.LONGEST_NOTE) {
            text.append(event.getText());
        }
    }

    private void start(String part, XMLStreamReader element) {
        String name = element.getLocalName();
        switch (name) {
            case "c" -> {
                type = Objects.requireNonNullElse(element.getAttributeValue(null, "t"), "n");
                formula = false;
                text.setLength(0);
                if (type.equals("d")) {
                    misread.add(part);
                }
            }
            case "f" -> formula = true;
            case "v" -> inValue = true;
            case "calcPr" ->
                awaitsCalculation =
                        Set.of("1", "true").contains(String.valueOf(element.getAttributeValue(null, "fullCalcOnLoad")))
                                || "manual".equals(element.getAttributeValue(null, "calcMode"));
            default -> {
                if (ANNOTATED.contains(name)) {
                    annotating = true;
                    text.setLength(0);
                }
            }
        }
    }

    private void end(String part, String name) {
        inValue = false;
        if (name.equals("c") && formula) {
            String result = text.toString().strip();
            if (result.isEmpty() && type.equals("n")) {
                misread.add(part);
            } else if (!result.isEmpty()) {
                (result.equals("0") ? withZeroResults : withOtherResults).add(part);
            }
        } else if (ANNOTATED.contains(name)) {
            annotating = false;
            if (annotations.size() < MOST_ANNOTATIONS) {
                annotations.add(Line.tidy(PAGE_CODE.matcher(text).replaceAll(" ")));
            }
        } else if (annotating && name.equals("p")) {
            text.append(' ');
        }
    }
}
