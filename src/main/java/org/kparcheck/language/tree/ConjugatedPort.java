package org.kparcheck.language.tree;

/**
 * The definition {@code '~Port'} that every port definition owns by implication (SysML 8.2.2.12).
 */
public final class ConjugatedPort extends Element {
  public ConjugatedPort(Element port) {
    super(null, Kind.CONJUGATED_PORT_DEFINITION, port, port.start(), port.end());
    setName("~" + port.name());
    addReference(new Reference(Link.CONJUGATION, port));
  }
}
