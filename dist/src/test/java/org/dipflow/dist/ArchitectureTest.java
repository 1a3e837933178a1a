package org.dipflow.dist;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("Test") && !place.contains("/test"))
          .importPackages(
              "org.dipflow.spi",
              "org.dipflow.internal",
              "org.dipflow.io",
              "org.dipflow.plugin",
              "org.dipflow.flows",
              "org.dipflow.app");

  @Test
  void theSpiAndTheFormatsStandAlone() {
    classes()
        .that()
        .resideInAPackage("org.dipflow.spi..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.dipflow.spi..", "java..", "org.jspecify..")
        .check(CLASSES);
    classes()
        .that()
        .resideInAPackage("org.dipflow.io..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.dipflow.io..",
            "org.dipflow.spi..",
            "java..",
            "javax.xml..",
            "org.w3c..",
            "org.xml..",
            "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void theExecutorAndThePluginsDoNotKnowEachOther() {
    noClasses()
        .that()
        .resideInAPackage("org.dipflow.flows..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.dipflow.plugin..", "org.dipflow.io..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage("org.dipflow.plugin..", "org.dipflow.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.dipflow.flows..", "org.dipflow.io..")
        .check(CLASSES);
  }

  @Test
  void theExecutorKnowsNothingOfTerminalsChartsOrJson() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.dipflow.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.dipflow.app..",
            "picocli..",
            "org.jfree..",
            "com.google.gson..",
            "me.tongfei..",
            "java.awt..")
        .check(CLASSES);
  }

  @Test
  void theApplicationFindsStepsAndFormatsAsTheExecutorDoes() {
    noClasses()
        .that()
        .resideInAPackage("org.dipflow.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.dipflow.plugin..", "org.dipflow.io..")
        .check(CLASSES);
    slices().matching("org.dipflow.app.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachMethodStandsAloneAndTheExecutorHasNoCycles() {
    slices()
        .matching("org.dipflow.plugin.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage("org.dipflow.plugin.internal"))
        .check(CLASSES);
    slices().matching("org.dipflow.flows.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void stepsHaveNoThreadOrFileCode() {
    noClasses()
        .that()
        .resideInAPackage("org.dipflow.plugin..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.Thread|java\\.util\\.concurrent\\.(Executor|ForkJoin|CompletableFuture).*|java\\.nio\\.(file\\.Files|channels\\..*)|java\\.io\\.File.*")
        .check(CLASSES);
  }

  /** The JDK's shared pool would ignore --threads, and sum in an order that varies. */
  @Test
  void theExecutorsPoolIsTheOnlyOne() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Workers")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.util\\.concurrent\\.(.*Executor.*|ForkJoin.*)")
        .orShould()
        .callMethodWhere(
            target(owner(resideInAPackage("java.util.."))).and(target(nameMatching("parallel.*"))))
        .check(CLASSES);
  }

  @Test
  void noTwoFilesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheKernelsSeeTheVectorModule() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.dipflow.internal.dsp.simd")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(CLASSES);
  }
}
