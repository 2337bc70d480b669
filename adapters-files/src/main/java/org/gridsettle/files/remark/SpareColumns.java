package org.gridsettle.files.remark;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.sheet.Line;

/** The columns that are not a table's own. Most are harmless, but one may hold a multiplier or a direction. */
public final class SpareColumns {
    private static final Pattern COMMENTS = Pattern.compile(
            "(?i)(.{0,30}\\W)?(comments?|notes?|remarks?|memo|description|status|flags?|reason|explanation|by|user|operator|source)(\\W.{0,30})?");
    private static final Pattern SIGN = Pattern.compile(
            "(flow|energy)?direction|sign|debit(per|or)?credit|credit(per|or)?debit|dr(per)?cr|inc(per|or)?dec|buy(per|or)?sell");
    private static final Pattern EXPONENT = Pattern.compile("exponent|powerof(ten|10)(multiplier)?");
    private static final Pattern CHANNEL = Pattern.compile("(meter)?(channel|register|flow)(name|type)?");
    private static final Pattern FLOW_BACK = Pattern.compile(
            "(?i)(?!.*(date|time|cost|credit|price|rate|by|\\$))(.{0,20}[^a-z])?(received|exports?|exported|reverse)([^a-z].{0,20})?");
    private static final Pattern FLOW_FORTH = Pattern.compile("(?i).*(delivered|import|forward).*");

    private static final int MOST_REMEMBERED = 10_000;

    private enum Kind {
        MULTIPLIER,
        EXPONENT,
        SIGN,
        CHANNEL,
        /** Its numbers are energy that went the other way. */
        FLOW_BACK,
        COMMENTS,
        OTHER
    }

    private final Line header;
    private final Map<String, Optional<Flow>> flows = new HashMap<>();
    private final Map<Integer, Kind> kinds = new LinkedHashMap<>();
    private final Map<List<Object>, Flow> firstFlows = new HashMap<>();
    private final Multipliers multipliers;
    private final Conventions told;
    private final Notes notes;

    public SpareColumns(Line header, List<Integer> positions, boolean canMultiply, Conventions told, Notes notes) {
        this.header = header;
        this.told = told;
        this.notes = notes;
        multipliers = new Multipliers(told, notes, canMultiply);
        // Beside both of its parts, the value is their balance.
        boolean bothFlows = positions.stream()
                .anyMatch(at -> FLOW_FORTH.matcher(header.get(at)).matches());
        for (int at : positions) {
            Kind kind = kindOf(header.get(at));
            kinds.put(at, kind == Kind.FLOW_BACK && bothFlows ? Kind.OTHER : kind);
        }
    }

    public static boolean isOfComments(String heading) {
        return COMMENTS.matcher(heading.replace('_', ' ')).matches();
    }

    /** Whether the heading is of a column that says how to take the values, and so is no name. */
    public static boolean isQualifier(String heading) {
        return Set.of(Kind.MULTIPLIER, Kind.EXPONENT, Kind.SIGN, Kind.CHANNEL).contains(kindOf(heading));
    }

    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    /** Checks a row's cells, and returns what its values are to be multiplied by. */
    public BigDecimal multiplierOf(Line line) {
        BigDecimal multiplier = BigDecimal.ONE;
        for (Map.Entry<Integer, Kind> column : kinds.entrySet()) {
            int at = column.getKey();
            String cell = line.get(at);
            Kind kind = cell.isEmpty() ? Kind.OTHER : column.getValue();
            if (kind == Kind.MULTIPLIER && cell.chars().anyMatch(Character::isDigit)) {
                multiplier = multiplier.multiply(multiplierAt(at, cell));
            } else if (kind == Kind.EXPONENT && !Numeral.isZero(cell)) {
                unlessIgnored(at, "gives a power of ten; put it into the values");
            } else if (kind == Kind.SIGN && !cell.matches("(?i)\\+|positive|net")) {
                unlessIgnored(at, "gives a direction; put it into the values' signs, and remove the column");
            }
        }
        return multiplier;
    }

    /** For energy. Throws a doubt if a cell says that it went against the direction of such a resource. */
    public void requireOwnDirection(Line line, String resource, Optional<ResourceType> type) {
        kinds.forEach((at, kind) -> {
            String cell = line.get(at);
            if (kind == Kind.FLOW_BACK && Numeral.of(cell) != null && !Numeral.isZero(cell)) {
                if (Flow.TO_GRID.isAgainst(type)) {
                    unlessIgnored(at, "holds energy in the other direction; give the balance of the two");
                }
            } else if ((kind == Kind.CHANNEL || kind == Kind.OTHER)
                    && (isAgainst(cell, kind, type) || turnsRound(resource, at, cell))) {
                unlessIgnored(at, "gives a direction; name it direction, to have it applied");
            }
        });
    }

    /** Under a heading such as "type", a word such as "export" may say what the resource is. */
    private boolean isAgainst(String cell, Kind kind, Optional<ResourceType> type) {
        if (cell.length() < (kind == Kind.CHANNEL ? 1 : 3) || !Character.isLetter(cell.charAt(0))) {
            return false;
        }
        return flowIn(cell)
                .filter(flow -> kind == Kind.CHANNEL
                        || flow == Flow.RECEIVED
                        || cell.equalsIgnoreCase("reverse")
                        || type.filter(known -> !cell.equalsIgnoreCase(known.name()))
                                .isPresent())
                .filter(flow -> flow.isAgainst(type))
                .isPresent();
    }

    /** Whatever the resource is, one of two opposite directions is not its own. */
    private boolean turnsRound(String resource, int at, String cell) {
        if (cell.length() < 3 || !Character.isLetter(cell.charAt(0)) || firstFlows.size() > Limits.STANDING_ROWS) {
            return false;
        }
        return flowIn(cell)
                .filter(flow -> flow == Flow.TO_SITE || flow == Flow.TO_GRID)
                .filter(flow -> firstFlows.computeIfAbsent(List.of(resource, at), unused -> flow) != flow)
                .isPresent();
    }

    /** Such a column has few different words, in millions of rows. */
    private Optional<Flow> flowIn(String cell) {
        if (flows.size() == MOST_REMEMBERED) {
            flows.clear();
        }
        return cell.length() > Row.LONGEST_IDENTIFIER ? Optional.empty() : flows.computeIfAbsent(cell, Flow::of);
    }

    private BigDecimal multiplierAt(int at, String cell) {
        try {
            return multipliers.of(cell, nameOf(at));
        } catch (Doubt doubt) {
            throw doubt.at(at);
        }
    }

    private void unlessIgnored(int at, String doubt) {
        if (told.unclear() != Conventions.Unclear.IGNORE) {
            throw Doubt.unclear(nameOf(at) + " " + doubt).at(at);
        }
        notes.warn(nameOf(at) + " was taken to change nothing, as the option says");
    }

    private String nameOf(int at) {
        return header.get(at).isEmpty() ? "column " + (at + 1) : "column \"" + Fault.printable(header.get(at)) + "\"";
    }

    private static Kind kindOf(String heading) {
        String squashed = Spelling.squash(heading);
        if (EXPONENT.matcher(squashed).matches()) {
            return Kind.EXPONENT;
        }
        if (Multipliers.isHeading(new Remark("", heading, Remark.Source.NOTE).words())
                || squashed.contains("multiplier")) {
            return Kind.MULTIPLIER;
        }
        if (SIGN.matcher(squashed).matches()) {
            return Kind.SIGN;
        }
        if (CHANNEL.matcher(squashed).matches()) {
            return Kind.CHANNEL;
        }
        if (isOfComments(heading)) {
            return Kind.COMMENTS;
        }
        return FLOW_BACK.matcher(heading).matches() ? Kind.FLOW_BACK : Kind.OTHER;
    }
}
