package org.wellspring.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String PROTOCOL = "org.wellspring.protocol..";
  private static final String[] COUPLING = {
    "org.wellspring.coupling..", "org.wellspring.participant.."
  };
  private static final String[] PHYSICS = {
    "org.wellspring.physics..", "org.wellspring.reservoir.."
  };
  private static final String ACTORS = "org.wellspring.actors..";
  private static final String[] TESTS = {"org.wellspring.testing..", "org.wellspring.benchmark.."};

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.wellspring");

  @Test
  void modulesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("protocol")
        .definedBy(PROTOCOL)
        .layer("coupling")
        .definedBy(COUPLING)
        .layer("physics")
        .definedBy(PHYSICS)
        .layer("actors")
        .definedBy(ACTORS)
        .layer("tests")
        .definedBy(TESTS)
        .layer("scenarios")
        .definedBy(
            resideInAnyPackage(PROTOCOL, ACTORS)
                .or(resideInAnyPackage(PHYSICS))
                .or(resideInAnyPackage(COUPLING))
                .or(resideInAnyPackage(TESTS))
                .negate()
                .and(resideInAPackage("org.wellspring..")))
        .whereLayer("protocol")
        .mayNotAccessAnyLayer()
        .whereLayer("coupling")
        .mayOnlyAccessLayers("protocol")
        .whereLayer("physics")
        .mayOnlyAccessLayers("coupling")
        .whereLayer("actors")
        .mayOnlyAccessLayers("coupling", "protocol")
        .whereLayer("tests")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void physicsKnowsNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(PHYSICS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..")
        .check(PRODUCT);
  }

  @Test
  void onlyActorsKnowPekko() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ACTORS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.pekko..", "scala..")
        .check(PRODUCT);
  }

  @Test
  void builtInPhysicsUsesOnlyThePublicParticipantApiAndItsPeers() {
    noClasses()
        .that()
        .resideInAnyPackage(PHYSICS)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.wellspring.coupling..")
                .and(resideInAPackage("org.wellspring.coupling.team").negate()))
        .check(PRODUCT);
  }

  @Test
  void theTracerIsBuiltOnThePublicApiAlone() {
    classes()
        .that()
        .resideInAnyPackage(
            "org.wellspring.physics.tracer",
            "org.wellspring.physics.solute",
            "org.wellspring.physics.element",
            "org.wellspring.physics.ellam")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.wellspring.physics.tracer",
            "org.wellspring.physics.solute",
            "org.wellspring.physics.element",
            "org.wellspring.physics.ellam",
            // Numerical tools, which know nothing of the flow's state
            "org.wellspring.physics.linear",
            "org.wellspring.physics.mesh",
            "org.wellspring.physics.polynomial",
            "org.ejml..",
            "org.wellspring.participant",
            "org.wellspring.reservoir",
            "org.jspecify..",
            "java..")
        .check(PRODUCT);
  }

  @Test
  void nothingAfterTheReadersKnowsTheFormatOfACase() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.wellspring.scenario..", "org.wellspring.wiring..", "org.wellspring.results..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.wellspring.deck..")
        .check(PRODUCT);
  }

  @Test
  void theJavaApiShowsNoInternalType() {
    List<JavaClass> shown = new ArrayList<>();
    for (JavaClass type : PRODUCT.getPackage("org.wellspring.simulation").getClasses()) {
      if (type.getModifiers().contains(JavaModifier.PUBLIC)) {
        shown.addAll(type.getAllRawSuperclasses());
        shown.addAll(type.getAllRawInterfaces());
        type.getMembers().stream()
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .forEach(member -> shown.addAll(member.getAllInvolvedRawTypes()));
      }
    }
    assertThat(shown)
        .filteredOn(type -> type.getPackageName().startsWith("org."))
        .isNotEmpty()
        .allSatisfy(
            type -> {
              assertThat(type.getPackageName())
                  .as(type.getName())
                  .matches("org.wellspring.(simulation|participant|reservoir)");
              assertThat(type.getModifiers()).as(type.getName()).contains(JavaModifier.PUBLIC);
            });
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.wellspring.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhetherItIsPublic() throws IOException {
    Set<Path> packages = new TreeSet<>();
    for (String module : List.of("coupling", "physics", "actors", "scenarios", "tests")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        files.filter(Files::isRegularFile).map(Path::getParent).forEach(packages::add);
      }
    }
    assertThat(packages)
        .isNotEmpty()
        .allSatisfy(
            directory ->
                assertThat(directory.resolve("package-info.java"))
                    .content()
                    .containsPattern("^/\\*\\*[\\s*]*(Internal|Public API)")
                    .contains("@NullMarked"));
  }
}
