package org.kparcheck.language.tree;

import org.jspecify.annotations.Nullable;

/** An element with the membership that owns it: what was declared, and nothing derived. */
public class Element extends Node {
  private static final Items<Element> NO_MEMBERS = new Items<>(0);
  private static final Items<Reference> NO_REFERENCES = new Items<>(0);

  private Kind kind;
  private final @Nullable Element owner;
  private Role role = Role.MEMBER;
  private Visibility visibility = Visibility.PUBLIC;
  private Direction direction = Direction.NONE;
  private int flags;
  private int start;
  private int end;
  private int spanStart;
  private int spanEnd;
  private int bodyStart = -1;
  private @Nullable String name;
  private @Nullable String shortName;
  private Items<Element> members = NO_MEMBERS;
  private Items<Reference> references = NO_REFERENCES;

  /** A bit for each kind of link among the references. */
  private int links;

  private @Nullable Multiplicity multiplicity;
  private @Nullable Expression value;

  /** Makes an element that its owner does not list yet; see {@link #addMember}. */
  public Element(Kind kind, @Nullable Element owner, int start, int end) {
    this(owner == null ? null : owner.tree, kind, owner, start, end);
  }

  /** The same in a given tree, or in none for an element that is derived. */
  protected Element(@Nullable Tree tree, Kind kind, @Nullable Element owner, int start, int end) {
    this.tree = tree;
    requireOpen();
    if (tree != null) {
      number = tree.elements++;
    }
    this.kind = kind;
    this.owner = owner;
    this.start = start;
    this.end = end;
    this.spanStart = start;
    this.spanEnd = start;
  }

  public final Kind kind() {
    return kind;
  }

  public final void setKind(Kind kind) {
    requireOpen();
    this.kind = kind;
  }

  public final boolean is(Kind other) {
    return kind.is(other);
  }

  public final @Nullable Element owner() {
    return owner;
  }

  /** The type of which this is a feature, if any. */
  public final @Nullable Element owningType() {
    return role.isFeatureMembership() ? owner : null;
  }

  /** The root of the file that declares this; none for the built-in libraries. */
  public final @Nullable Root root() {
    return tree != null ? tree.root : owner == null ? null : owner.root();
  }

  public final Role role() {
    return role;
  }

  public final void setRole(Role role) {
    requireOpen();
    this.role = role;
  }

  public final Visibility visibility() {
    return visibility;
  }

  public final void setVisibility(Visibility visibility) {
    requireOpen();
    this.visibility = visibility;
  }

  public final Direction direction() {
    return direction;
  }

  public final void setDirection(Direction direction) {
    requireOpen();
    this.direction = direction;
  }

  public final boolean has(Flag flag) {
    return (flags & flag.bit) != 0;
  }

  public final void set(Flag flag) {
    requireOpen();
    flags |= flag.bit;
  }

  /** The start of the element's name, or of its first token where it has none. */
  public final int start() {
    return start;
  }

  public final int end() {
    return end;
  }

  public final void setPlace(int start, int end) {
    requireOpen();
    this.start = start;
    this.end = end;
  }

  /**
   * All of the element's text, from its first token (a leading {@code then} included) to its {@code
   * ;} or closing brace. Empty where the notation only implies the element. {@link Spans} has the
   * parts.
   */
  public final TextSpan span() {
    return new TextSpan(spanStart, spanEnd);
  }

  public final void setSpanStart(int offset) {
    requireOpen();
    spanStart = offset;
    spanEnd = Math.max(spanEnd, offset);
  }

  public final void setSpanEnd(int offset) {
    requireOpen();
    spanEnd = Math.max(spanStart, offset);
  }

  /**
   * The offset of the opening brace or of the {@code ;} in its place; -1 where there is neither.
   */
  final int bodyStart() {
    return bodyStart;
  }

  public final void setBodyStart(int offset) {
    requireOpen();
    bodyStart = offset;
  }

  public final @Nullable String name() {
    return name;
  }

  public final void setName(@Nullable String name) {
    requireOpen();
    this.name = name;
  }

  public final @Nullable String shortName() {
    return shortName;
  }

  public final void setShortName(@Nullable String shortName) {
    requireOpen();
    this.shortName = shortName;
    if (shortName != null && tree != null && tree.root != null) {
      tree.root.noteShortName(this);
    }
  }

  public final boolean isNamed() {
    return name != null || shortName != null;
  }

  /** Everything that this element owns, imports and aliases included, in the order written. */
  public Items<Element> members() {
    return members;
  }

  public final void addMember(Element member) {
    requireOpen();
    if (members.isEmpty()) {
      members = new Items<>(2);
    }
    members.append(member);
  }

  /** The relationships in this element's declaration, in the order written. */
  public Items<Reference> references() {
    return references;
  }

  public final void addReference(Reference reference) {
    requireOpen();
    if (references.isEmpty()) {
      references = new Items<>(2);
    }
    references.append(reference);
    if (tree != null && tree.root != null && (links & reference.link().bit) == 0) {
      tree.root.noteFirstReference(this, reference.link());
    }
    links |= reference.link().bit;
    reference.join(tree);
  }

  /** The first reference of a kind. */
  public final @Nullable Reference reference(Link link) {
    Items<Reference> all = references();
    for (int i = 0; (links & link.bit) != 0 && i < all.size(); i++) {
      if (all.get(i).link() == link) {
        return all.get(i);
      }
    }
    return null;
  }

  /** The first member in a role. */
  public final @Nullable Element member(Role wanted) {
    Items<Element> all = members();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).role == wanted) {
        return all.get(i);
      }
    }
    return null;
  }

  public @Nullable Multiplicity multiplicity() {
    return multiplicity;
  }

  public final void setMultiplicity(Multiplicity multiplicity) {
    requireOpen();
    this.multiplicity = multiplicity;
    adopt(multiplicity.lower());
    adopt(multiplicity.upper());
  }

  /** A feature's value, or the expression that a result, guard or filter member stands for. */
  public final @Nullable Expression value() {
    return value;
  }

  public final void setValue(Expression value) {
    requireOpen();
    this.value = value;
    adopt(value);
  }

  private void adopt(@Nullable Expression expression) {
    if (expression != null) {
      Reference reference = expression.reference();
      if (reference != null) {
        reference.join(tree);
      }
      for (int i = 0; i < expression.operands().size(); i++) {
        adopt(expression.operand(i));
      }
    }
  }

  /** The reference from which an unnamed feature takes its name ({@code namingFeature}). */
  public final @Nullable Reference namingReference() {
    if (isNamed() || !is(Kind.FEATURE)) {
      return null;
    }
    if (is(Kind.PERFORM_ACTION_USAGE)
        || role == Role.VARIANT
        || role == Role.RENDERING
        || role.isRequirementConstraint()) {
      Reference referenced = reference(Link.REFERENCE_SUBSETTING);
      if (referenced != null) {
        return referenced;
      }
    }
    return reference(Link.REDEFINITION);
  }

  /** Whether this declares a redefinition, or stands where one may be implied. */
  public final boolean mayRedefine() {
    if (role != Role.FEATURE) {
      return role.isFeatureMembership() && role != Role.RESULT_EXPRESSION && role != Role.GUARD;
    }
    return isParameter()
        || has(Flag.END)
        || is(Kind.PAYLOAD_FEATURE)
        || reference(Link.REDEFINITION) != null;
  }

  public final boolean declaresSupertype() {
    Items<Reference> all = references();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).link().inherits()) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is inside a {@code standard library package}, built in or given as text. */
  public final boolean isStandard() {
    return has(Flag.STANDARD) || (owner != null && owner.isStandard());
  }

  /** A result, guard or filter stands for its expression alone, and lends it no names. */
  public final boolean isScope() {
    return is(Kind.NAMESPACE) && !(kind == Kind.EXPRESSION && has(Flag.IMPLICIT));
  }

  public final boolean isAbstract() {
    return has(Flag.ABSTRACT) || has(Flag.VARIATION);
  }

  /** Whether this is a directed feature of its owner, other than the result. */
  public final boolean isParameter() {
    return direction != Direction.NONE && role != Role.RETURN && role.isFeatureMembership();
  }

  /** A usage is composite unless its notation or its place makes it referential (SysML 7.6.3). */
  public final boolean isComposite() {
    if (!is(Kind.USAGE)) {
      return has(Flag.COMPOSITE);
    }
    if (has(Flag.REFERENCE) || has(Flag.END) || direction != Direction.NONE || owner == null) {
      return false;
    }
    if (!(is(Kind.OCCURRENCE_USAGE) || kind == Kind.USAGE) || is(Kind.EVENT_OCCURRENCE_USAGE)) {
      return false;
    }
    if (is(Kind.PORT_USAGE) && !owner.is(Kind.PORT_DEFINITION) && !owner.is(Kind.PORT_USAGE)) {
      return false;
    }
    Element featured = this;
    while (featured.role == Role.VARIANT && featured.owner != null) {
      featured = featured.owner;
    }
    return featured.role.isFeatureMembership();
  }

  @Override
  final int countIn(Tree tree) {
    return tree.elements;
  }
}
