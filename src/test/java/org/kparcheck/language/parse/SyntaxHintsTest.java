package org.kparcheck.language.parse;

import static org.kparcheck.language.parse.Notation.KERML;
import static org.kparcheck.language.parse.Notation.SYSML;

import org.junit.jupiter.api.Test;

/** The mistakes that people make, and what each is told. */
class SyntaxHintsTest {
  @Test
  void punctuation() {
    SYSML.eachSays(
        """
        part def Pot { part ▸spout } --> expected `;` after the declaration of `spout`
        part def Pot { }▸; --> a body in braces needs no `;`
        part def Pot; ▸} --> this `}` closes nothing
        attribute a = f(1▸; --> expected `)`
        part p [1▸; --> expected `]`
        private import A▸.B; --> named with `::`
        attribute a ▸== 1; --> a single `=`
        attribute a = 5 ▸kg; --> a unit goes in brackets
        part tea▸-pot; --> a name with a hyphen
        part tea ▸pot; --> a name with spaces
        part ▸"pot"; --> a name goes in single quotes
        constraint c { a > 1▸; } --> a result expression takes no `;`
        part p : ▸/* why */ P; --> make it a note
        part p { in▸; } --> expected a declaration after `in`
        """);
  }

  @Test
  void keywordsAsNames() {
    SYSML.eachSays(
        """
        part def ▸frame { } --> `frame` is a keyword, so it cannot be a name
        part ▸in : P; --> quote it as `'in'`
        attribute ▸state := 1; attribute b = state + a.state; --> `state` is a keyword
        part p { in ▸end : T; } --> `end` is a keyword
        part p : ▸state; --> `state` is a keyword
        """);
    KERML.eachSays(
        """
        feature ▸type : T; --> `type` is a keyword
        """);
  }

  @Test
  void otherLanguagesAndDrafts() {
    SYSML.eachSays(
        """
        ▸class Pot { } --> `class` is a KerML keyword, but this is a SysML file
        ▸block Pot; --> write `part def`
        ▸prat def Pot; --> did you mean `part`?
        private ▸public import A; --> keep one of the two
        ▸import A::*; --> an import needs a visibility
        private import A ▸as B; --> an import cannot rename
        alias A ▸as B; --> `alias NewName for OldName;`
        part def A ▸extends B; --> `:>` or `specializes`
        calc def F▸(x : Real); --> parameters are declared in the body
        attribute a = b ▸&& c; --> write `and`
        attribute a = b ▸|| c; --> write `or`
        attribute a = ▸!b; --> negation is written `not`
        attribute a = if b ▸then 1 else 2; --> `if condition ? a else b`
        """);
    KERML.eachSays(
        """
        ▸part def Pot; --> `part` is a SysML keyword, but this is a KerML file
        class C { ▸readonly feature f; } --> `const` in KerML
        """);
  }

  @Test
  void characters() {
    SYSML.eachSays(
        """
        part ▸‘tea pot’; --> typographic quotes
        attribute a = ▸“tea”; --> a string between straight quotes
        part ▸théière; --> write `'théière'`
        part ▸the\u0301; --> write `'the\u0301'`
        part ▸चाय; --> write `'चाय'`
        part p ▸§; --> U+00A7
        attribute a = "C:▸\\pots"; --> starts no escape sequence
        attribute a = ▸"tea; --> this string is never closed
        part ▸'tea; --> this quoted name is never closed
        part p { ▸/* tea } --> this comment is never closed
        """);
  }
}
