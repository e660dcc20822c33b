package org.kparcheck.archive;

/** A flaw that keeps a ZIP's entries from being listed. */
final class Unopened extends Exception {
  private static final long serialVersionUID = 1;

  final transient Flaw flaw;

  Unopened(Flaw.Kind kind, String detail) {
    this(kind, detail, Flaw.Cause.UNKNOWN);
  }

  Unopened(Flaw.Kind kind, String detail, Flaw.Cause cause) {
    super(detail);
    flaw = new Flaw(kind, null, detail, cause);
  }
}
