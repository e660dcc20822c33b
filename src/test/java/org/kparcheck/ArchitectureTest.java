package org.kparcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The arrows between the packages, as docs/architecture.md draws them. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/"))
          .importPackages("org.kparcheck");

  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          layer("finding", ""),
          layer("text", ""),
          layer("build", ""),
          layer("parallel", ""),
          layer("archive", "parallel text"),
          layer("metadata", "text"),
          layer("language", "finding parallel text"),
          layer("options", "finding"),
          layer("sysand", "archive metadata parallel text"),
          layer("fix", "finding archive text sysand"),
          layer("subject", "finding options archive metadata parallel text sysand language"),
          layer("rules", "finding options archive metadata parallel text sysand language subject"),
          layer("report", "finding options archive metadata text sysand subject rules fix"),
          layer("discover", "finding options archive metadata text sysand rules"),
          layer(
              "check",
              "finding options archive metadata parallel text sysand language subject rules fix report discover"),
          layer("api", "finding options rules discover check"),
          layer("cli", "api finding options text report discover check"));

  private static Map.Entry<String, Set<String>> layer(String name, String mayUse) {
    return Map.entry(name, Set.of(mayUse.split(" ")));
  }

  private static String layerOf(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.");
    return parts.length == 2 ? "api" : parts[2];
  }

  @Test
  void packagesUseOnlyThoseBelowThem() {
    Set<String> breaches = new TreeSet<>();
    for (JavaClass type : PRODUCT) {
      for (var dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass();
        if (target.getPackageName().startsWith("org.kparcheck")
            && !layerOf(target).equals(layerOf(type))
            && !MAY_USE.getOrDefault(layerOf(type), Set.of()).contains(layerOf(target))) {
          breaches.add(type.getName() + " uses " + target.getName());
        }
      }
    }
    assertTrue(PRODUCT.contain(KparCheck.class));
    assertEquals(Set.of(), breaches);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theRootHoldsTheApiAlone() {
    Set<String> inRoot = new TreeSet<>();
    PRODUCT.stream()
        .filter(type -> layerOf(type).equals("api") && !type.getName().contains("$Lambda"))
        .forEach(type -> inRoot.add(type.getSimpleName()));
    assertEquals(Set.of("Input", "KparCheck", "package-info"), inRoot);
  }

  @Test
  void aStageOfTheModelCheckerKnowsNothingOfLaterOnes() {
    List<String> stages =
        List.of(
            "reference",
            "tree",
            "parse",
            "library",
            "solver",
            "lookup",
            "resolve",
            "semantic",
            "advice.names",
            "constraints",
            "advice.syntax",
            "table");
    for (int i = 0; i < stages.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage("..language." + stages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              stages.stream().skip(i + 1L).map(s -> "..language." + s).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void aRuleNeverPrints() {
    noClasses()
        .that()
        .resideInAPackage("..rules..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PrintStream.class)
        .check(PRODUCT);
  }
}
