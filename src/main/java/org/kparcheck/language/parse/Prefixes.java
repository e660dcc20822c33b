package org.kparcheck.language.parse;

import java.util.Arrays;
import java.util.Locale;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Language;

/** Checks that the keywords before a declaration suit what it turned out to declare. */
final class Prefixes {
  private static final Flag[] WRITTEN = {
    Flag.END,
    Flag.DERIVED,
    Flag.ABSTRACT,
    Flag.VARIATION,
    Flag.COMPOSITE,
    Flag.PORTION,
    Flag.CONSTANT,
    Flag.VARIABLE,
    Flag.REFERENCE,
    Flag.INDIVIDUAL,
    Flag.SNAPSHOT,
    Flag.TIMESLICE
  };

  private Prefixes() {}

  /** Reports a direction, or any prefix but the allowed. Call it before the name is read. */
  static void allowOnly(Cursor in, Element element, Flag... allowed) {
    if (element.direction() != Direction.NONE) {
      report(in, element, element.direction().name());
      return;
    }
    for (Flag flag : WRITTEN) {
      if (element.has(flag) && !Arrays.asList(allowed).contains(flag)) {
        report(in, element, spelling(in, flag));
        return;
      }
    }
  }

  static void forbid(Cursor in, Element element, Flag flag) {
    if (element.has(flag)) {
      report(in, element, spelling(in, flag));
    }
  }

  /** Reports a prefix that is still ahead once all have been read in their order. */
  static void rejectMisplaced(Cursor in, boolean isSysml) {
    switch (in.token()) {
      case IN,
          OUT,
          INOUT,
          DERIVED,
          ABSTRACT,
          VARIATION,
          CONSTANT,
          REF,
          INDIVIDUAL,
          SNAPSHOT,
          TIMESLICE,
          COMPOSITE,
          PORTION,
          VAR,
          CONST,
          END,
          PUBLIC,
          PRIVATE,
          PROTECTED -> {
        if (!in.peek(1).endsDeclaration() && in.peek(1) != Token.COLON) {
          throw in.fail(
              in.token().describe()
                  + " cannot follow "
                  + (in.previous() == Token.NAME ? "a `#` keyword" : in.previous().describe()),
              in.token().isVisibility() && in.previous().isVisibility()
                  ? "keep one of the two"
                  : isSysml
                      ? "the order is: visibility, `end` or a direction, `derived`, `abstract` or `variation`, `constant`, `ref`, `individual`, `snapshot` or `timeslice`, `#` keywords"
                      : "the order is: visibility, `end` or a direction, `derived`, `abstract`, `composite` or `portion`, `var` or `const`, `#` keywords");
        }
      }
      default -> {}
    }
  }

  private static String spelling(Cursor in, Flag flag) {
    return switch (flag) {
      case REFERENCE -> "ref";
      case VARIABLE -> "var";
      case CONSTANT -> in.source().language() == Language.SYSML ? "constant" : "const";
      default -> flag.name();
    };
  }

  private static void report(Cursor in, Element element, String keyword) {
    String word = "`" + keyword.toLowerCase(Locale.ROOT) + "`";
    in.errors()
        .fatal(
            element.start(),
            element.end(),
            word + " cannot stand before " + element.kind().aNoun(),
            "remove " + word);
  }
}
