package org.kparcheck.language.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** A file that is parsed in pieces gives what one parser would. */
class PiecewiseParseTest {
  private static final String MODEL =
      """
      // A note with a brace } and a quote '
      private import A::*;
      package <a> A {
        doc /* braces { in ; a comment */
        part def 'Pot {;' { part lid; attribute label = "}\\";"; }
        //* a long { note
        */ alias Kettle for 'Pot {;';
        library #Meta package Inner {
          part <n> new; // kpar-check: ignore model/syntax
          comment about Kettle /* c */
          package Innermost { part x; part y; part z; }
          attribute half = 1 / 2;
        }
        action def Brew { action a; then action b; if true { } else { } }
        @Meta about Kettle;
      }
      part def <t> Top { part new; package InType { part p; part q; } }
      part last;\
      """;

  @Test
  void theTreeIsTheSameWhereverTheFileIsCut() {
    Source source = source("a.sysml", MODEL);
    List<Object> expected = describe(ParsedFile.parse(source, new Words()));
    for (int size = 1; size < 300; size++) {
      ParsedFile parsed = PiecewiseParse.tryParse(source, size, 1 + size % 3);
      assertNotNull(parsed, "pieces of " + size);
      assertEquals(expected, describe(parsed), "pieces of " + size);
    }
  }

  @Test
  void aKermlPackageAllowsFiltersButTheTopLevelDoesNot() {
    assertNotNull(tryParse("a.kerml", "class A; package P { filter true; class B; }"));
    assertNull(tryParse("a.kerml", "class A; filter true; class B;"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package P { part a; part b part c; }",
        "package P { part a; part b;",
        "package P { part a; } } part b;",
        "package P { part a; /* part b; }",
        "package P { part a; part b; } part",
        "package P { attribute a = { 1 } part b; ; }"
      })
  void aFileWithAnErrorIsLeftToOneParser(String text) {
    assertNull(tryParse("a.sysml", text));
  }

  @Test
  void nestingIsCountedFromTheStartOfTheFile() {
    String deep = "attribute a = " + "(".repeat(499) + "1" + ")".repeat(499) + ";";
    assertNotNull(tryParse("a.sysml", "package P { " + deep + " }"));
    assertNull(tryParse("a.sysml", "package P { package Q { " + deep + " } }"));
  }

  @Test
  void thePiecesAreSealedToo() {
    Element part = tryParse("a.sysml", "part a; part b;").root().members().get(0);
    assertThrows(IllegalStateException.class, () -> part.setName("c"));
  }

  private static ParsedFile tryParse(String path, String text) {
    return PiecewiseParse.tryParse(source(path, text), 1, 2);
  }

  private static Source source(String path, String text) {
    return new Source(path, text.getBytes(UTF_8));
  }

  private static List<Object> describe(ParsedFile parsed) {
    Root root = parsed.root();
    List<Object> facts = new ArrayList<>(root.tokens().in(root.span()));
    describe(root, root, facts);
    Stream.of(root.shortNamed(), root.aliases(), root.annotating())
        .forEach(elements -> facts.add(elements.stream().map(Element::span).toList()));
    parsed.warnings().forEach(warning -> facts.add(warning.start() + warning.message()));
    facts.add(parsed.directives());
    return facts;
  }

  private static void describe(Element element, Root root, List<Object> facts) {
    assertSame(root, element.root());
    facts.add(element.kind() + " " + element.role() + " " + element.name() + " " + element.span());
    for (Element member : element.members()) {
      assertSame(element, member.owner());
      describe(member, root, facts);
    }
  }
}
