package org.kparcheck;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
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
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.resolve.Selection;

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
          layer("baseline", "finding archive text sysand rules"),
          layer("report", "finding options archive metadata text sysand subject rules fix"),
          layer("discover", "finding options archive metadata text sysand rules baseline"),
          layer(
              "check",
              "finding options archive metadata parallel text sysand language subject rules fix report discover baseline"),
          layer("api", "finding options rules discover check"),
          layer(
              "lsp",
              "finding options archive metadata parallel text sysand subject fix baseline discover check"),
          layer(
              "cli",
              "api finding options archive text subject report baseline discover check lsp"));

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
            "value",
            "parse",
            "library",
            "solver",
            "lookup",
            "resolve",
            "semantic",
            "edit",
            "constraints",
            "api",
            "advice",
            "advice.names",
            "advice.constraints",
            "lint",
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

  /** The door hands out a few immutable values, and nothing else from behind it. */
  @Test
  void theResolvedModelIsReachedThroughSemanticAlone() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..language.constraints",
            "..language.lint",
            "..language.api",
            "..language.advice..",
            "..language.edit",
            "..rules..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("..language.lookup", "..language.resolve")
                .and(
                    not(
                        belongToAnyOf(
                            Generals.class,
                            Selection.class,
                            Scope.class,
                            Resolution.class,
                            NameCheck.Failure.class))))
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> names = new TreeSet<>();
    List<String> repeated =
        PRODUCT.stream()
            .filter(type -> !type.getName().contains("$"))
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !names.add(name))
            .toList();
    assertEquals(List.of(), repeated);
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
