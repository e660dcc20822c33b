package org.kparcheck.language.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;

class SpansTest {
  private Root root;

  @Test
  void aUsageKnowsEachOfItsParts() {
    String declaration =
        "private in ref #M part <w> wheel defined by ~W, V [0 .. n] ordered :>> a.b"
            + " default := ((1), 2,)";
    Element wheel = first("// é\n" + declaration + " // note\n{ part x; } part other;");
    Spans spans = Spans.of(wheel);

    assertEquals(declaration + " // note\n{ part x; }", text(spans.whole()));
    assertEquals(declaration, text(spans.declaration()));
    assertEquals("{ part x; }", text(spans.body()));
    assertNull(spans.semicolon());
    assertEquals("[0 .. n]", text(spans.multiplicity()));
    assertEquals("default :=", text(spans.valueOperator()));
    assertEquals("((1), 2,)", text(spans.value()));
    assertEquals(
        List.of("defined by", ",", ":>>"),
        texts(wheel.references().stream().map(spans::operatorBefore).toList()));
    assertEquals("a.b", text(wheel.references().get(2).span()));
    assertEquals("ordered", text(spans.find("ordered")));
    assertNull(spans.find("M"));
  }

  @Test
  void aSemicolonStandsInPlaceOfABody() {
    Spans spans = Spans.of(first("end [1] part p ;"));
    assertEquals(";", text(spans.semicolon()));
    assertNull(spans.body());
    assertEquals(List.of("end", "part", "p"), texts(spans.ownTokens()));
  }

  @Test
  void membersSpanTheirWholeText() {
    List<String> members =
        List.of(
            "doc /* d; } */",
            "private import A::*[@M];",
            "if (a) { } else if b { } else { }",
            "while a { } until b;",
            "for i in (1, 2) { }",
            "if g then b;",
            "attribute f = x->select { in y; y > 1 };",
            "(a + b) * 2");
    assertEquals(members, spansOfMembers(first("calc c { " + String.join(" ", members) + " }")));
  }

  @Test
  void anOccurrenceIncludesTheThenBeforeIt() {
    Element action = first("action a { action b; then [1] private action c; }");
    assertEquals(
        List.of("action b;", "then [1]", "then [1] private action c;"), spansOfMembers(action));
  }

  @Test
  void elementsInsideADeclarationHaveSpansToo() {
    assertEquals(
        List.of("[1] e ::> a.b", "c"), spansOfMembers(first("connect [1] e ::> a.b to c;")));
    assertEquals(
        List.of("f : F", "a.b", "c.d"), spansOfMembers(first("flow of f : F from a.b to c.d;")));
    Element transition =
        first("state s { transition first a accept S via p if (g) do action e then b; }")
            .members()
            .get(0);
    assertEquals(
        List.of("", "", "accept S via p", "(g)", "action e", "b"), spansOfMembers(transition));
    assertNull(Spans.of(transition).find("action"));
  }

  @Test
  void tokensAreFoundAcrossLongGaps() {
    for (int length = 1; length < 200; length++) {
      String gap = " ".repeat(length);
      String name = "n".repeat(length);
      Element part = first(gap + "part" + gap + name + gap + ";");
      assertEquals(List.of("part", name, ";"), texts(root.tokens().in(root.span())));
      assertEquals(name, text(root.tokens().before(part.span().end() - 1)));
      assertNull(root.tokens().before(length + 3));
      assertNull(root.tokens().after(part.span().end()));
    }
  }

  private Element first(String text) {
    root = Notation.SYSML.check(text).root();
    return root.members().get(0);
  }

  private List<String> spansOfMembers(Element owner) {
    return texts(owner.members().stream().map(Element::span).toList());
  }

  private String text(TextSpan span) {
    return root.source().text(span);
  }

  private List<String> texts(List<TextSpan> spans) {
    return spans.stream().map(this::text).toList();
  }
}
