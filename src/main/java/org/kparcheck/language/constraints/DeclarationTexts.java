package org.kparcheck.language.constraints;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Source;

/**
 * Finds the text of declarations. A file is split into tokens once, when a fix first needs them.
 */
final class DeclarationTexts {
  private final Map<Source, Tokens> tokens = new HashMap<>();

  /** Takes an element that a file declares, not one of the built-in libraries. */
  Declaration of(Element element) {
    Source source = Objects.requireNonNull(element.root()).source();
    return new Declaration(element, tokens.computeIfAbsent(source, Tokens::of));
  }
}
