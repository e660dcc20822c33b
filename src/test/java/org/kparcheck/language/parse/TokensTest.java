package org.kparcheck.language.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.tree.Source;

class TokensTest {
  @Test
  void aTypeOrASupertypeIsNoDeclarableName() {
    Set<String> names = new HashSet<>();
    ParsedFile.addDeclarableNames(
        Notation.SYSML.parse("a : T :> b :>> c; d :> T T").root().source(), names);
    assertEquals(Set.of("a", "d", "T"), names);
  }

  private static Source source(String text) {
    return new Source("M.sysml", text.getBytes(UTF_8));
  }

  @Test
  void aMemberIsFoundFromItsName() {
    String text = "package P {\n\t/* c */ private part 'a pot' : Pot { part lid { } } // n\n}";
    Tokens tokens = Tokens.of(source(text));
    int name = tokens.indexAt(text.indexOf("'a pot'"));
    assertEquals("'a pot'", tokens.text(name));
    assertEquals(Token.PRIVATE, tokens.kind(tokens.memberStart(name)));
    assertEquals(text.indexOf("{ part lid"), tokens.start(tokens.declarationEnd(name)));
    assertEquals(text.indexOf(" // n"), tokens.end(tokens.memberEnd(name)));
    assertEquals("\t", tokens.indentation(name));
    assertTrue(tokens.startsLine(3));
    assertFalse(tokens.startsLine(name));
    assertEquals(Token.END_OF_FILE, tokens.kind(tokens.size()));
  }

  @Test
  void directivesAreListed() {
    String text =
        "  // kpar-check: ignore a, b \r\npart p; //kpar-check:x\n// see kpar-check: y\n"
            + "/* // kpar-check: z */ //* kpar-check: z */ // kpar-check";
    assertEquals(
        List.of(new Directive(2, 29, "ignore a, b", true), new Directive(39, 53, "x", false)),
        ParsedFile.parse(source(text), new Words()).directives());
  }
}
