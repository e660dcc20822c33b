package org.kparcheck.rules.metadata;

import static org.kparcheck.testing.Kpar.quoted;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class UsagesTest {
  private static final String SYSTEMS =
      "https://www.omg.org/spec/SysML/20250201/Systems-Library.kpar";

  private static Outcome using(String resource, String constraint) {
    String version = constraint == null ? "" : ", \"versionConstraint\": " + quoted(constraint);
    return Kpar.good()
        .project("usage", "[{\"resource\": " + quoted(resource) + version + "}]")
        .check(Options.builder().ignore("model/dependency-missing"));
  }

  @Test
  void projectsAndStandardLibrariesOfAnyReleasePass() {
    using("pkg:sysand/example-works/lids", ">= 1.0, < 2").assertExactly();
    using(SYSTEMS.replace("20250201", "20261299"), null).assertExactly();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          urn:kpar:semantic-library       | {"resource": "https://www.omg.org/spec/KerML/20250201/Semantic-Library.kpar"}
          urn:kpar:analysis-library       | SysML/20250201/Analysis-Domain-Library.kpar
          https://www.omg.org/spec/KerML/20250201/Quantities-and-Units-Library.kpar | SysML/20250201/Quantities-and-Units-Domain-Library.kpar
          pkg:sysand/Example/Lids         | write "pkg:sysand/example/lids"
          pkg:sysand/example/lids@1.0.0   | give the version as "versionConstraint"
          example/lids                    | write "pkg:sysand/example/lids"
          file:///home/example/lids       | sysand remove file:///home/example/lids
          """)
  void otherResourcesGetTheirReplacement(String resource, String help) {
    using(resource, "1.0.0")
        .assertExactly("error metadata/usage .project.json:6:26")
        .assertSays(help);
  }

  @Test
  void standardLibraryTakesNoConstraint() {
    using(SYSTEMS, "2.0.0")
        .assertExactly("error metadata/usage .project.json:6:111")
        .assertSays("{\"resource\": \"" + SYSTEMS + "\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        ">=1 <2; \">=1, <2\"",
        "1.0.0 - 2.0.0; \">=1.0.0, <=2.0.0\"",
        "==v1.2.3; \"=1.2.3\"",
        "latest; \"*\"",
        "1 || 2; has no `||`"
      })
  void npmConstraintsAreTranslated(String constraint, String help) {
    using("pkg:sysand/abc/def", constraint)
        .assertExactly("error metadata/usage .project.json:6:69")
        .assertSays(help);
  }

  @Test
  void faultyIdIsNotAlsoAMissingDependency() {
    Kpar.good()
        .project("usage", "[{\"resource\": \"urn:example:lids\"}]")
        .check()
        .assertExactly("error metadata/usage .project.json:6:26");
  }

  @Test
  void localPathCannotBePublished() {
    Kpar.good()
        .project(
            "usage", "[{\"dir\": \"../lids\", \"publisher\": \"Example\", \"name\": \"Lids\"}]")
        .check()
        .assertExactly("error metadata/usage .project.json:6:21")
        .assertSays("pkg:sysand/example/lids");
  }
}
