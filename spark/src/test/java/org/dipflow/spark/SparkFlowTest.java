package org.dipflow.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.dipflow.flows.internal.cluster.ClusterRun;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class SparkFlowTest {
  @Test
  void entersTheExecutorByClusterRunAlone() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.dipflow..internal..")
                .and(DescribedPredicate.not(belongToAnyOf(ClusterRun.class))))
        .check(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackagesOf(SparkFlow.class));
  }

  @Test
  void takesTheFlagsOfRelease1() {
    var parsed =
        new CommandLine(SparkFlow.class)
            .parseArgs("flow.yaml", "a=1", "--force", "--plugins", "jars", "--tasks", "3");
    assertThat(parsed.matchedOptions()).hasSize(3);
    assertThat(parsed.matchedPositionals()).hasSize(2);
  }
}
