package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Kpar;

/** --library with models that are in no project. */
class LooseLibraryTest extends Scratch {
  private Path library;
  private Path model;

  @BeforeEach
  void writeALibraryAndItsUser() throws IOException {
    library = root.resolve("lib");
    write("lib/deep/Lids.sysml", "package Lids { part def Lid; part x : Absent; }");
    model = write("app/M.sysml", "package M { part lid : Lids::Lid; }");
  }

  @Test
  void folderOrFileSuppliesNamesAndItsFaultsAreNotReported() throws IOException {
    assertEquals(List.of("error model/unresolved M.sysml:1"), findings(model));
    assertEquals(List.of(), findings("--library", library, model));
    assertEquals(List.of(), findings("--library", library.resolve("deep/Lids.sysml"), model));
    assertEquals(List.of(), findings("--library", library, project("p", "part l : Lids::Lid;")));
  }

  @Test
  void nameThatItLacksIsAnError() throws IOException {
    write("app/M.sysml", "package M { part lid : Lids::Cap; }");
    assertEquals(
        List.of("error model/unresolved M.sysml:1"), findings("--library", library, model));
  }

  @Test
  void fileIsReadOnceHoweverOftenItIsGiven() throws IOException {
    assertEquals(
        List.of("error model/unresolved lib/deep/Lids.sysml:1"),
        findings("--library", library, root));
    assertEquals(
        1, results("--library", library, "--library", root, model).at("/0/dependencies").size());
  }

  @Test
  void projectBesideLooseModelsIsSuggestedAsTheirLibrary() throws IOException {
    Kpar.withoutSources()
        .source("K.sysml", "package Knobs;", "Knobs")
        .unpackTo(root.resolve("app/knobs"));
    write("app/M.sysml", "package M { private import Knobs::*; }");
    String out = Run.of(root.resolve("app")).out();
    assertTrue(out.contains("--library"), out);
  }

  @Test
  void folderThatHoldsNothingCannotBeUsed() throws IOException {
    write("notes/README.md", "Nothing here.");
    Run run = Run.of("--library", root.resolve("notes"), model);
    assertEquals(2, run.status());
    assertTrue(run.out().contains("no .sysml or .kerml file"), run.out());
  }
}
