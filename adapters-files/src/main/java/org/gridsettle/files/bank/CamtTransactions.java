package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankReference;
import org.gridsettle.domain.bank.Transaction;

/** Makes the transactions of one camt entry: its references, its words and its dates. */
record CamtTransactions(XmlElement entry, BigDecimal whole, LocalDate reported, CamtValues values) {
    /** ISO 20022's bank transaction codes for what is returned, unpaid, cancelled or reversed. */
    private static final Set<String> REVERSALS =
            Set.of("RRTN", "RPCR", "ARET", "AREV", "UPDD", "PRDD", "RCDD", "UPCQ", "CQRV", "UPCT", "XRTN", "XPCQ");

    private static final Set<String> FEES = Set.of("CHRG", "FEES", "COMM");

    /** Its details are absent if the entry is taken as one sum. */
    Transaction of(XmlElement detail, BigDecimal amount, long line) {
        String other = "RltdPties/" + (amount.signum() > 0 ? "Dbtr" : "Cdtr");
        List<String> remittance = detail.all("RmtInf")
                .flatMap(info -> info.texts("Ustrd", "Strd/RfrdDocInf/Nb", "Strd/CdtrRefInf/Ref", "Strd/AddtlRmtInf"))
                .toList();
        boolean isOnlyOne = entry.all("NtryDtls/TxDtls").count() < 2 || amount.compareTo(whole) == 0;
        Stream<String> text = Stream.of(
                        remittance.stream(),
                        detail.texts("Refs/InstrId", "Refs/PmtInfId", "AddtlTxInf", "RtrInf/AddtlInf"),
                        entry.at("NtryDtls/Btch").texts("PmtInfId"),
                        entry.texts("AddtlNtryInf").filter(unused -> isOnlyOne))
                .flatMap(Function.identity());
        return transaction(
                line,
                amount,
                natureOf(detail, amount),
                new Transaction.Particulars(
                        referencesOf(detail, amount), joined(remittance.stream()), detailsMessage(amount)),
                ControlTotals.reference(detail.at("Refs/EndToEndId").text()),
                ControlTotals.reference(
                        detail.at(other + "/Nm", other + "/Pty/Nm").text()),
                ControlTotals.reference(detail.at(other + "Acct/Id/IBAN", other + "Acct/Id/Othr/Id")
                        .text()),
                joined(text));
    }

    /** The bank's charges that are inside the entry. They quote nothing, so that they match nothing. */
    Transaction fee(BigDecimal amount) {
        return transaction(
                entry.line(),
                amount,
                Transaction.Nature.FEE,
                new Transaction.Particulars(
                        referencesOf(entry.at("NtryDtls/TxDtls"), amount).stream()
                                .map(reference -> new BankReference(BankReference.Kind.BATCH, reference.value()))
                                .toList(),
                        "",
                        ""),
                "",
                "",
                "",
                "Charges inside an entry of " + whole.toPlainString());
    }

    private Transaction transaction(
            long line,
            BigDecimal amount,
            Transaction.Nature nature,
            Transaction.Particulars particulars,
            String payersReference,
            String counterparty,
            String counterpartyAccount,
            String text) {
        LocalDate valued = values.date(entry.at("ValDt/Dt", "ValDt/DtTm", "BookgDt/Dt", "BookgDt/DtTm"), reported);
        return new Transaction(
                line,
                entry.at("Amt").currency(),
                amount,
                whole,
                values.date(entry.at("BookgDt/Dt", "BookgDt/DtTm"), valued),
                valued,
                nature,
                particulars.referenceValues(),
                payersReference,
                counterparty,
                counterpartyAccount,
                text,
                particulars);
    }

    private List<BankReference> referencesOf(XmlElement detail, BigDecimal amount) {
        boolean isPart = amount.compareTo(whole) != 0;
        return Stream.of(
                        named(
                                BankReference.Kind.ACCOUNT_SERVICER,
                                detail.texts("Refs/AcctSvcrRef", "Refs/AcctSvcrTxId")),
                        named(BankReference.Kind.CLEARING_SYSTEM, detail.texts("Refs/ClrSysRef")),
                        named(
                                BankReference.Kind.UETR,
                                detail.texts("Refs/UETR").map(uetr -> uetr.toLowerCase(Locale.ROOT))),
                        named(
                                isPart ? BankReference.Kind.BATCH : BankReference.Kind.ACCOUNT_SERVICER,
                                entry.texts("AcctSvcrRef")),
                        named(BankReference.Kind.TRANSACTION, detail.texts("Refs/TxId")),
                        // A small number is only its place in this report.
                        named(
                                isPart ? BankReference.Kind.BATCH : BankReference.Kind.ENTRY,
                                entry.texts("NtryRef").filter(reference -> !reference.matches("0*[0-9]{1,2}"))))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<BankReference> named(BankReference.Kind kind, Stream<String> values) {
        return values.map(value -> new BankReference(kind, ControlTotals.reference(value)));
    }

    private String detailsMessage(BigDecimal amount) {
        return amount.compareTo(whole) == 0
                ? ControlTotals.reference(entry.at("AddtlInfInd/MsgId").text())
                : "";
    }

    private Transaction.Nature natureOf(XmlElement detail, BigDecimal amount) {
        String path = "BkTxCd/Domn/Fmly/SubFmlyCd";
        List<String> codes =
                Stream.concat(entry.texts(path), detail.texts(path)).toList();
        if (CamtEntry.isReversal(entry) || detail.at("RtrInf").exists() || !Collections.disjoint(codes, REVERSALS)) {
            return Transaction.Nature.REVERSAL;
        }
        if (amount.signum() < 0 && !Collections.disjoint(codes, FEES)) {
            return Transaction.Nature.FEE;
        }
        // US banks give an entry's BAI2 type code as their own.
        XmlElement own = entry.at("BkTxCd/Prtry");
        if (own.at("Issr").text().matches("(?i)BAI.*") && own.at("Cd").text().matches("[0-9]{3}")) {
            return Bai2TypeCodes.natureOf(Integer.parseInt(own.at("Cd").text()));
        }
        return codes.contains("INTR") ? Transaction.Nature.INTEREST : Transaction.Nature.ORDINARY;
    }

    private static String joined(Stream<String> texts) {
        return ControlTotals.text(texts.distinct().collect(Collectors.joining(" ")));
    }
}
