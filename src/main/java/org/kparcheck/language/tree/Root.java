package org.kparcheck.language.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The root namespace of one file. Once it is sealed, any number of threads may read its tree. */
public final class Root extends Element {
  private final Source source;
  private final List<Element> shortNamed = new ArrayList<>();
  private final List<Element> aliases = new ArrayList<>();
  private final List<Element> annotating = new ArrayList<>();
  private final TokenMap tokens;
  private boolean damaged;

  public Root(Source source) {
    super(new Tree(), Kind.NAMESPACE, null, 0, 0);
    this.source = source;
    this.tokens = new TokenMap(source);
    setSpanEnd(source.utf8().length);
    Objects.requireNonNull(tree).root = this;
  }

  public Source source() {
    return source;
  }

  public TokenMap tokens() {
    return tokens;
  }

  /** Whether a syntax error made the parser skip text, so that declarations may be missing. */
  public boolean isDamaged() {
    return damaged;
  }

  public void setDamaged() {
    requireOpen();
    damaged = true;
  }

  /** Ends the parsing: from here on, any change to an element of this file throws. */
  public void seal() {
    Objects.requireNonNull(tree).isSealed = true;
  }

  /** The file's elements that declare a short name. */
  public List<Element> shortNamed() {
    return Collections.unmodifiableList(shortNamed);
  }

  public List<Element> aliases() {
    return Collections.unmodifiableList(aliases);
  }

  /** The file's comments and metadata that say what they are {@code about}. */
  public List<Element> annotating() {
    return Collections.unmodifiableList(annotating);
  }

  void noteShortName(Element element) {
    shortNamed.add(element);
  }

  void noteFirstReference(Element element, Link link) {
    if (link == Link.ALIAS) {
      aliases.add(element);
    } else if (link == Link.ANNOTATION) {
      annotating.add(element);
    }
  }
}
