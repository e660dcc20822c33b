package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is blamed for an unknown name among loose models, and how often a warning is given. */
class NameBlameTest extends Scratch {
  private Path models() throws IOException {
    return write("m/empty.sysml", "").getParent();
  }

  private JsonNode firstError(Path path) throws IOException {
    for (JsonNode finding : results(path).at("/0/findings")) {
      if (finding.get("severity").asText().equals("error")) {
        return finding;
      }
    }
    throw new AssertionError("no error");
  }

  private static void assertHas(JsonNode finding, String field, String part) {
    assertTrue(finding.get(field).asText().contains(part), finding::toString);
  }

  @Test
  void aFarPackageThatHidesALibraryIsNamed() throws IOException {
    write("m/old/x.sysml", "package SI { attribute furlong; }");
    write("m/new/y.sysml", "package Y { private import SI::*; attribute a = 1 [kg]; }");
    JsonNode error = firstError(models());
    assertHas(error, "message", "`SI` of old/x.sysml hides the standard library package `SI`");
    assertHas(error, "help", "old/x.sysml:1");
    assertHas(error, "help", "`sets`");
    assertTrue(error.path("fixes").isEmpty());
  }

  @Test
  void nothingIsImportedFromAnotherExample() throws IOException {
    write("m/one/a.sysml", "package A { part def Lid; }");
    write("m/two/b.sysml", "package B { part l : Lid; }");
    assertTrue(firstError(models()).path("fixes").isEmpty());
    assertHas(firstError(models()), "help", "one/a.sysml:1");

    write("m/two/c.sysml", "package C { part l : A::Lid; }");
    assertTrue(firstError(models()).at("/fixes/0/safe").asBoolean());
  }

  @Test
  void aNeighbourIsOnlyAGuessUnlessItIsAnotherVersion() throws IOException {
    write("m/a.sysml", "package A { part def Lid; part def Pot; }");
    write("m/b.sysml", "package B { part l : Lid; }");
    assertEquals("false", firstError(models()).at("/fixes/0/safe").asText());

    write("m/b.sysml", "package B { part l : Lid; part def Pot; }");
    assertTrue(firstError(models()).path("fixes").isEmpty());
  }

  @Test
  void aSiblingThatWasNotNamedIsPointedOut() throws IOException {
    write("m/a.sysml", "\uFEFFpackage A { part def Lid; }");
    Path named = write("m/b.sysml", "package B { private import A::*; }");
    assertHas(firstError(named), "help", "`a.sysml` declares it");
  }

  @Test
  void anUnknownPackageMayBeATools() throws IOException {
    Path model = write("a.sysml", "view v : 'Tool Views'::gv;");
    assertHas(firstError(model), "help", "external = [\"Tool Views\"]");
  }

  @Test
  void aUsageThatIsTypedByItselfIsOneFault() throws IOException {
    Path model = write("a.sysml", "part p : p;\nattribute a = p.size;");
    assertEquals(List.of("error model/constraint a.sysml:1"), findings(model));
  }

  @Test
  void aDamagedFileDoesNotDeclareTheTypesThatItUses() throws IOException {
    write("m/a.sysml", "package A { attribute name : String; ) }");
    write("m/b.sysml", "attribute label : String;");
    assertEquals(
        List.of("error model/syntax a.sysml:1", "error model/unresolved b.sysml:1"),
        findings(models()));
  }

  @Test
  void aWarningIsGivenOnceForEachName() throws IOException {
    write("m/a.sysml", "package <A> Alpha { part def Lid; }");
    write(
        "m/b.sysml",
        """
        part a : A::Lid; // kpar-check: ignore model/unresolved
        part b : A::Lid;
        part c : A::Lid; // kpar-check: ignore model/unresolved
        part d : A::Lid;
        part e : A::Lid;
        """);
    assertEquals(List.of("warning model/unresolved b.sysml:2"), findings(models()));
    assertHas(results(models()).at("/0/findings/0"), "message", "(and 2 more uses)");
  }

  @Test
  void aWarningThatOneFileIgnoresIsStillGivenInAnother() throws IOException {
    write("m/a.sysml", "package <A> Alpha { part def Lid; }");
    write("m/b.sysml", "part a : A::Lid;");
    write("m/c.sysml", "part b : A::Lid;\npart c : A::Lid;");
    write("m/kpar-check.toml", "[per-file-ignores]\n\"b.sysml\" = [\"model/unresolved\"]\n");
    assertEquals(List.of("warning model/unresolved c.sysml:1"), findings(models()));
    assertHas(results(models()).at("/0/findings/0"), "message", "(and 1 more use)");
  }
}
