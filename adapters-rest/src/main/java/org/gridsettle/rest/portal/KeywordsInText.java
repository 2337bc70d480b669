package org.gridsettle.rest.portal;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.estimate.Estimate;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.CongestionRevenueRight;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.payment.Security;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.SeriesKey;

/** Puts our keywords into words where a stored text has them, as an audit event's detail does. Anything else stays as it is. */
final class KeywordsInText {
    private static final Pattern JOINED =
            Pattern.compile("^[a-z]+(?=[;,]|$)|(?<![\\w/-])[a-z]+(?:_[a-z]+)+(?![\\w/-]|\\.[a-z])");
    private static final Set<String> KNOWN = Stream.<Enum<?>[]>of(
                    Table.values(),
                    Stage.values(),
                    RerunRequest.Status.values(),
                    Column.values(),
                    InputVersion.Mode.values(),
                    SeriesKey.Kind.values(),
                    AncillaryService.values(),
                    Auction.values(),
                    EnergyMarket.values(),
                    Instruction.Kind.values(),
                    Estimate.Method.values(),
                    ResourceType.values(),
                    Adjustment.Kind.values(),
                    BudgetEntry.Item.values(),
                    GmcService.values(),
                    CongestionRevenueRight.Hours.values(),
                    Procedure.values(),
                    Move.values(),
                    Standing.values(),
                    Action.values(),
                    DisputeStatus.values(),
                    OrderKind.values(),
                    PaymentNotice.Kind.values(),
                    StandingEntry.Sensitive.values(),
                    AccountKind.values(),
                    Security.Pledge.values())
            .flatMap(Stream::of)
            .map(Keyword::of)
            .collect(Collectors.toUnmodifiableSet());

    private KeywordsInText() {}

    static String reworded(String text) {
        return JOINED.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        !KNOWN.contains(found.group())
                                ? found.group()
                                : found.start() == 0 ? Words.of(found.group()) : Words.inSentence(found.group())));
    }
}
