package org.kparcheck.language.tree;

/** The root namespace of one file. */
public final class Root extends Element {
  private final Source source;
  private boolean damaged;

  public Root(Source source) {
    super(Kind.NAMESPACE, null, 0, 0);
    this.source = source;
  }

  public Source source() {
    return source;
  }

  /** Whether a syntax error made the parser skip text, so that declarations may be missing. */
  public boolean isDamaged() {
    return damaged;
  }

  public void setDamaged() {
    damaged = true;
  }
}
