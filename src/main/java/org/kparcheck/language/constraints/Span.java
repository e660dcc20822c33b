package org.kparcheck.language.constraints;

import java.util.Objects;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Source;

/** The bytes that a finding marks, and the element in whose declaration they lie. */
record Span(Element element, int start, int end) {
  Source source() {
    return Objects.requireNonNull(element.root()).source();
  }
}
