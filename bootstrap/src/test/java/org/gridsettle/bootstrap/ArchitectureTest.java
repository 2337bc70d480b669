package org.gridsettle.bootstrap;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Clock;
import java.util.Random;
import java.util.stream.Stream;
import org.gridsettle.application.bank.BankStore;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.dispute.DisputeStore;
import org.gridsettle.application.dispute.Threads;
import org.gridsettle.application.estimate.EstimateStore;
import org.gridsettle.application.input.InputVersions;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Intake;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.input.StandingStore;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.order.OrderStore;
import org.gridsettle.application.payment.PaymentRound;
import org.gridsettle.application.payment.Releases;
import org.gridsettle.application.proceeding.ProceedingStore;
import org.gridsettle.application.publication.Approvals;
import org.gridsettle.application.rate.RateRecords;
import org.gridsettle.application.rerun.RerunStore;
import org.gridsettle.application.rounding.RoundingStore;
import org.gridsettle.application.run.Closing;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.schedule.Scheduler;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.trading.DayResults;
import org.junit.jupiter.api.Test;

/** ArchUnit fails a rule that matches no class, and an empty layer, so none of these can pass by accident. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gridsettle");

    private static final String[] NAME_NO_CHARGE = {
        "org.gridsettle.application..",
        "org.gridsettle.rest..",
        "org.gridsettle.persistence..",
        "org.gridsettle.domain.run..",
        "org.gridsettle.domain.tariff"
    };

    @Test
    void dependenciesPointInward() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("domain")
                .definedBy("org.gridsettle.domain..")
                .layer("application")
                .definedBy("org.gridsettle.application..")
                .layer("files")
                .definedBy("org.gridsettle.files..")
                .layer("persistence")
                .definedBy("org.gridsettle.persistence..")
                .layer("rest")
                .definedBy("org.gridsettle.rest..")
                .layer("bootstrap")
                .definedBy("org.gridsettle.bootstrap..")
                .whereLayer("domain")
                .mayNotAccessAnyLayer()
                .whereLayer("application")
                .mayOnlyAccessLayers("domain")
                .whereLayer("files")
                .mayOnlyAccessLayers("application", "domain")
                .whereLayer("persistence")
                .mayOnlyAccessLayers("application", "domain")
                .whereLayer("rest")
                .mayOnlyAccessLayers("application", "domain")
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void theDomainUsesNoInputOutputOrFramework() {
        classes()
                .that()
                .resideInAPackage("org.gridsettle.domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.gridsettle.domain..",
                        "org.jspecify..",
                        "java.lang",
                        "java.math",
                        "java.time..",
                        "java.util",
                        "java.util.function",
                        "java.util.stream",
                        "java.util.concurrent..",
                        "")
                .andShould()
                .onlyDependOnClassesThat()
                .doNotBelongToAnyOf(Clock.class, System.class, Random.class)
                .check(PRODUCT);
    }

    @Test
    void useCasesUseNoFramework() {
        classes()
                .that()
                .resideInAPackage("org.gridsettle.application..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.gridsettle.application..", "org.gridsettle.domain..", "org.jspecify..", "java..", "")
                .check(PRODUCT);
    }

    @Test
    void routesReachStoresOnlyThroughUseCases() {
        noClasses()
                .that()
                .resideInAPackage("org.gridsettle.rest..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        InputVersions.class,
                        StandingStore.class,
                        ResultsStore.class,
                        RunStore.class,
                        Approvals.class,
                        StatementStore.class,
                        InvoiceStore.class,
                        RunDays.class,
                        DisputeStore.class,
                        RerunStore.class,
                        RoundingStore.class,
                        EstimateStore.class,
                        LedgerStore.class,
                        OrderStore.class,
                        BankStore.class,
                        ProceedingStore.class,
                        RateRecords.class,
                        Bookkeeper.class,
                        Banking.class,
                        Arrangements.class,
                        Releases.class,
                        PaymentRound.class,
                        Inputs.class,
                        Intake.class,
                        Threads.class,
                        Scheduler.class,
                        Closing.class)
                .check(PRODUCT);
    }

    @Test
    void timeComesOnlyFromTheInjectedClock() {
        noClasses()
                .that()
                .haveNameNotMatching(".*[.](Wiring|DemoCommand)")
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "reads the system's clock",
                        call -> call.getTargetOwner().getPackageName().startsWith("java.")
                                && call.getName().matches("now|currentTimeMillis|system(UTC|DefaultZone|Default)?")))
                .check(PRODUCT);
    }

    @Test
    void onlyThePageLayoutUsesBinaryFloatingPoint() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.gridsettle.files.pdf", "org.gridsettle.files.invoice", "org.gridsettle.files.statement")
                .and()
                .haveNameNotMatching(".*[.](ReportPdf|WorkbookOutput)")
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "takes or gives a float or a double",
                        call -> Stream.concat(
                                        call.getTarget().getRawParameterTypes().stream(),
                                        Stream.of(call.getTarget().getRawReturnType()))
                                .anyMatch(type -> type.getSimpleName().matches("[Dd]ouble|[Ff]loat"))))
                .check(PRODUCT);
    }

    @Test
    void theServiceDoesNotDependOnTheDemo() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..bootstrap.demo..")
                .should()
                .dependOnClassesThat(resideInAPackage("..bootstrap.demo..")
                        .or(resideInAnyPackage("io.zonky..", "com.icegreen..", "jakarta.mail..")))
                .check(PRODUCT);
    }

    /** A native image keeps no record's fields unless it is told to. */
    @Test
    void everyRecordThatTravelsAsJsonIsRegisteredForReflection() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.isRecord() && type.getSimpleName().endsWith("Json")))
                .isNotEmpty()
                .allMatch(type -> type.isAnnotatedWith(RegisterForReflection.class)
                        || type.getEnclosingClass()
                                .filter(outer -> outer.isAnnotatedWith(RegisterForReflection.class))
                                .isPresent());
    }

    /** A released type that is kept only to forward to its replacement points the other way, and nothing may use it. */
    @Test
    void packagesFormNoCycle() {
        DescribedPredicate<JavaClass> forwarder =
                DescribedPredicate.describe("deprecated", type -> type.isAnnotatedWith(Deprecated.class));
        slices().matching("org.gridsettle.(*).(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(forwarder, DescribedPredicate.alwaysTrue())
                .check(PRODUCT);
        noClasses()
                .that(DescribedPredicate.not(forwarder))
                .should()
                .dependOnClassesThat(forwarder.and(resideInAPackage("org.gridsettle..")))
                .check(PRODUCT);
    }

    @Test
    void useCasesRoutesAndStorageAskTheTariffAndNameNoCharge() {
        noClasses()
                .that()
                .resideInAnyPackage(NAME_NO_CHARGE)
                .should()
                .accessTargetWhere(DescribedPredicate.<JavaAccess<?>>describe(
                        "names a charge",
                        access -> access.getTargetOwner().isEquivalentTo(Charge.class)
                                && access.getName().matches("[A-Z_]+|values|valueOf")))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("..tariff.zonal..", "..tariff.nodal..", "..tariff.common..")
                .check(PRODUCT);
    }

    @Test
    void theSeamKnowsNoTariffAndTheSharedFamiliesNeither() {
        noClasses()
                .that()
                .resideInAnyPackage("..domain.tariff", "..tariff.common..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..tariff.zonal..", "..tariff.nodal..", "..tariff.catalogue..")
                .check(PRODUCT);
    }

    @Test
    void aCalculatorReachesInputsOnlyThroughWhatItDeclares() {
        noClasses()
                .that()
                .resideInAnyPackage("..tariff.zonal..", "..tariff.nodal..", "..tariff.common..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Market.class, Settings.class, DayResults.class)
                .check(PRODUCT);
    }
}
