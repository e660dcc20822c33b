package org.kparcheck.sysand.scanner;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.sysand.scanner.ScannerTokens.Kind;
import org.kparcheck.sysand.scanner.SymbolScan.Refusal;
import org.kparcheck.text.Quoted;

/**
 * Predicts the symbol scanner of sysand 0.2.1, from its observed behaviour. The client does not
 * parse: it cuts the text outside braces into declarations at semicolons, bodies and comments,
 * passes over the keywords it knows, and takes the one word left as the name.
 */
final class SymbolScanner {
  private static final String PREFIXES = "library package private protected public standard";
  private static final Set<String> KERML_PLAIN = words(PREFIXES);
  private static final Set<String> SYSML_PLAIN =
      words(
          PREFIXES
              + " abstract action alias allocation analysis assert attribute binding calc case concern"
              + " connection constraint def defined derived do doc entry enum event exit flow in inout"
              + " interface item message metadata nonunique objective occurrence ordered out part port"
              + " ref rendering require requirement return state subject succession transition use"
              + " verification view viewpoint");
  private static final Set<String> SYSML_BEFORE_REFERENCES =
      words(": :> :>> accept by connect end first redefines satisfy specializes subsets to via");
  private static final Set<String> SYSML_BEFORE_MULTIPLICITY = words("connect first satisfy to");
  private static final Set<String> SYSML_BEFORE_IGNORED =
      words(":= assign bind default for import then");
  private static final String WRAP = "move this declaration into a package";

  private final ScannerTokens tokens;
  private final boolean sysml;
  private final Set<String> symbols = new LinkedHashSet<>();
  private @Nullable Refusal refusal;
  private boolean named;
  private boolean shortNamed;

  SymbolScanner(byte[] utf8, MetamodelLanguage language) {
    tokens = new ScannerTokens(utf8);
    sysml = language == MetamodelLanguage.SYSML;
  }

  SymbolScan scan() {
    tokens.next();
    while (refusal == null && tokens.kind() != Kind.END) {
      if (!endsDeclaration()) {
        readPart();
      } else if (tokens.kind() == Kind.UNTERMINATED || (tokens.is("{") && !tokens.skipBody())) {
        refuse("it finds no end to this", "close it");
      } else {
        named = false;
        shortNamed = false;
        tokens.next();
      }
    }
    return new SymbolScan(refusal == null ? symbols : Set.of(), refusal);
  }

  private boolean endsDeclaration() {
    Kind kind = tokens.kind();
    return kind == Kind.END
        || kind == Kind.UNTERMINATED
        || kind == Kind.COMMENT
        || tokens.is(";")
        || tokens.is("{");
  }

  private void readPart() {
    if (tokens.kind() == Kind.SPACE || isAmong(sysml ? SYSML_PLAIN : KERML_PLAIN)) {
      tokens.next();
    } else if (tokens.is("=") || (sysml && isAmong(SYSML_BEFORE_IGNORED))) {
      while (!endsDeclaration()) {
        tokens.next();
      }
    } else if (sysml && isAmong(SYSML_BEFORE_REFERENCES)) {
      skipReferences();
    } else if (tokens.is("#")) {
      tokens.next();
      skipReference();
    } else if (tokens.is("(") || tokens.is("[")) {
      skipBrackets(tokens.text(), tokens.is("(") ? ")" : "]");
    } else if (tokens.is("<") && !shortNamed) {
      readShortName();
    } else if (isName() && !named) {
      named = true;
      symbols.add(name());
      tokens.next();
    } else if (isName()) {
      refuse("it does not know a keyword here, and so sees two names", WRAP);
    } else {
      refuseToken();
    }
  }

  private void readShortName() {
    shortNamed = true;
    tokens.next();
    if (isName()) {
      symbols.add(name());
      tokens.next();
      if (tokens.is(">")) {
        tokens.next();
        return;
      }
    }
    refuse("it takes nothing but a name between `<` and `>`", "write the short name as `<name>`");
  }

  private void skipReferences() {
    boolean takesMultiplicity = isAmong(SYSML_BEFORE_MULTIPLICITY);
    tokens.next();
    skipSpace();
    if (takesMultiplicity && tokens.is("[")) {
      skipBrackets("[", "]");
      skipSpace();
    }
    skipReference();
    skipSpace();
    while (refusal == null && tokens.is(",")) {
      tokens.next();
      skipSpace();
      skipReference();
      skipSpace();
    }
  }

  private void skipReference() {
    while (isName()) {
      tokens.next();
      if (!tokens.is("::") && !tokens.is(".")) {
        return;
      }
      tokens.next();
    }
    refuseToken();
  }

  private void skipBrackets(String open, String close) {
    int depth = 0;
    do {
      if (endsDeclaration()) {
        refuseToken();
        return;
      }
      depth += tokens.is(open) ? 1 : tokens.is(close) ? -1 : 0;
      tokens.next();
    } while (depth > 0);
  }

  private void skipSpace() {
    if (tokens.kind() == Kind.SPACE) {
      tokens.next();
    }
  }

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" "));
  }

  private boolean isAmong(Set<String> words) {
    return (tokens.kind() == Kind.WORD || tokens.kind() == Kind.SYMBOL)
        && words.contains(tokens.text());
  }

  private boolean isName() {
    return tokens.kind() == Kind.WORD || tokens.kind() == Kind.QUOTED_NAME;
  }

  /** The client strips every quote at either end, also an escaped one. */
  private String name() {
    String text = tokens.text();
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\'') {
      start++;
    }
    while (end > start && text.charAt(end - 1) == '\'') {
      end--;
    }
    return text.substring(start, end);
  }

  private void refuseToken() {
    String token =
        switch (tokens.kind()) {
          case SPACE -> "a space";
          case COMMENT -> "a comment";
          case END -> "the end of the file";
          default -> "`" + Quoted.clip(tokens.text()) + "`";
        };
    refuse("it does not expect " + token + " here outside a package", WRAP);
  }

  private void refuse(String reason, String help) {
    if (refusal != null) {
      return;
    }
    refusal =
        tokens.firstRunOn() < 0
            ? new Refusal(tokens.start(), reason, help)
            : new Refusal(
                tokens.firstRunOn(),
                "it takes this backslash to escape the closing mark, and reads on",
                "put a space or another character after the backslash");
  }
}
