package org.kparcheck.language.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The root namespace of one file. Once it is sealed, any number of threads may read its tree. */
public final class Root extends Element {
  private final Source source;
  private final List<Element> shortNamed = new ArrayList<>();
  private final List<Element> aliases = new ArrayList<>();
  private final List<Element> annotating = new ArrayList<>();
  private final List<Element> importsOfAll = new ArrayList<>();
  private final Set<String> assignedNames = new HashSet<>();
  private final TokenMap tokens;
  private boolean damaged;

  public Root(Source source) {
    this(source, new TextSpan(0, source.utf8().length));
  }

  /** The root of a part of a file, which is parsed apart and then {@linkplain #graft grafted}. */
  public Root(Source source, TextSpan part) {
    super(new Tree(), Kind.NAMESPACE, null, 0, 0);
    this.source = source;
    this.tokens = new TokenMap(source, part);
    setSpanEnd(part.end());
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

  /** Makes the members of each piece members of its owner in this file. */
  public void graft(Map<Element, List<Root>> piecesByOwner) {
    piecesByOwner.forEach(
        (owner, pieces) -> {
          owner.adoptMembersOf(pieces);
          for (Root piece : pieces) {
            piece.seal();
            Objects.requireNonNull(piece.tree).root = this;
            tokens.addAll(piece.tokens);
            shortNamed.addAll(piece.shortNamed);
            aliases.addAll(piece.aliases);
            annotating.addAll(piece.annotating);
            importsOfAll.addAll(piece.importsOfAll);
            assignedNames.addAll(piece.assignedNames);
          }
        });
    for (List<Element> elements : List.of(shortNamed, aliases, annotating, importsOfAll)) {
      elements.sort(Comparator.comparingInt(Element::start));
    }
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

  /** Each {@code import all} and {@code expose} of the file. */
  public List<Element> importsOfAll() {
    return Collections.unmodifiableList(importsOfAll);
  }

  /** The last name of each target of an {@code assign} in the file. */
  public Set<String> assignedNames() {
    return Collections.unmodifiableSet(assignedNames);
  }

  void noteImportOfAll(Element element) {
    importsOfAll.add(element);
  }

  void noteShortName(Element element) {
    shortNamed.add(element);
  }

  void noteFirstReference(Element element, Reference reference) {
    Link link = reference.link();
    Name last = reference.last();
    if (link == Link.REFERENT && last != null && element.is(Kind.ASSIGNMENT_ACTION_USAGE)) {
      assignedNames.add(last.text());
    } else if (link == Link.ALIAS) {
      aliases.add(element);
    } else if (link == Link.ANNOTATION) {
      annotating.add(element);
    }
  }
}
