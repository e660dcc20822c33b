package org.kparcheck.language.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element with the membership that owns it: what was declared, and nothing derived. A large
 * model has millions, so enums are kept as ordinals and rare parts in an object of their own.
 */
public class Element extends Node {
  private static final Kind[] KINDS = Kind.values();
  private static final Role[] ROLES = Role.values();
  private static final Visibility[] VISIBILITIES = Visibility.values();
  private static final Direction[] DIRECTIONS = Direction.values();
  private static final Items<Element> NO_MEMBERS = new Items<>();
  private static final Items<Reference> NO_REFERENCES = new Items<>();
  private static final RareParts NO_RARE_PARTS = new RareParts();

  private static final class RareParts {
    @Nullable String shortName;
    @Nullable Multiplicity multiplicity;
    @Nullable Expression value;
  }

  private @Nullable Element owner;
  private short kind;
  private byte role = (byte) Role.MEMBER.ordinal();
  private byte visibility = (byte) Visibility.PUBLIC.ordinal();
  private byte direction = (byte) Direction.NONE.ordinal();
  private int flags;
  private int start;
  private int end;
  private int spanStart;
  private int spanEnd;
  private int bodyStart = -1;
  private @Nullable String name;
  private Items<Element> members = NO_MEMBERS;
  private Items<Reference> references = NO_REFERENCES;

  private RareParts rare = NO_RARE_PARTS;

  /** The bits of the references' links, so that most searches among them end at once. */
  private short links;

  /** Makes an element that its owner does not list yet; see {@link #addMember}. */
  public Element(Kind kind, @Nullable Element owner, int start, int end) {
    this(owner == null || owner.tree == null ? null : owner.tree.open(), kind, owner, start, end);
  }

  /** The same in a given tree, or in none for an element that is derived. */
  protected Element(@Nullable Tree tree, Kind kind, @Nullable Element owner, int start, int end) {
    this.tree = tree;
    requireOpen();
    if (tree != null) {
      number = tree.elements++;
    }
    this.kind = (short) kind.ordinal();
    this.owner = owner;
    this.start = start;
    this.end = end;
    this.spanStart = start;
    this.spanEnd = start;
  }

  public final Kind kind() {
    return KINDS[kind];
  }

  public final void setKind(Kind kind) {
    requireOpen();
    this.kind = (short) kind.ordinal();
  }

  public final boolean is(Kind other) {
    return other.includes[kind];
  }

  public final @Nullable Element owner() {
    return owner;
  }

  /** The type of which this is a feature, if any. */
  public final @Nullable Element owningType() {
    return role().isFeatureMembership() ? owner : null;
  }

  /** The root of the file that declares this; none for the built-in libraries. */
  public final @Nullable Root root() {
    return tree != null ? tree.first.root : owner == null ? null : owner.root();
  }

  public final Role role() {
    return ROLES[role];
  }

  public final void setRole(Role role) {
    requireOpen();
    this.role = (byte) role.ordinal();
  }

  public final Visibility visibility() {
    return VISIBILITIES[visibility];
  }

  public final void setVisibility(Visibility visibility) {
    requireOpen();
    this.visibility = (byte) visibility.ordinal();
  }

  public final Direction direction() {
    return DIRECTIONS[direction];
  }

  public final void setDirection(Direction direction) {
    requireOpen();
    this.direction = (byte) direction.ordinal();
  }

  public final boolean has(Flag flag) {
    return (flags & flag.bit) != 0;
  }

  public final void set(Flag flag) {
    requireOpen();
    flags |= flag.bit;
    if (flag == Flag.IMPORT_ALL && tree != null && tree.first.root != null) {
      tree.first.root.noteImportOfAll(this);
    }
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
    return rare.shortName;
  }

  public final void setShortName(@Nullable String shortName) {
    requireOpen();
    if (shortName == null && rare.shortName == null) {
      return;
    }
    ownRareParts().shortName = shortName;
    if (shortName != null && tree != null && tree.first.root != null) {
      tree.first.root.noteShortName(this);
    }
  }

  public final boolean isNamed() {
    return name != null || rare.shortName != null;
  }

  /** Everything that this element owns, imports and aliases included, in the order written. */
  public Items<Element> members() {
    return members;
  }

  public final void addMember(Element member) {
    requireOpen();
    if (members.isEmpty()) {
      members = new Items<>();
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
      references = new Items<>();
    }
    Link link = reference.link();
    if ((link == Link.ALIAS || link == Link.ANNOTATION || link == Link.REFERENT)
        && tree != null
        && tree.first.root != null
        && reference(link) == null) {
      tree.first.root.noteFirstReference(this, reference);
    }
    references.append(reference);
    links |= link.bit;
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
      if (all.get(i).role() == wanted) {
        return all.get(i);
      }
    }
    return null;
  }

  public @Nullable Multiplicity multiplicity() {
    return rare.multiplicity;
  }

  public final void setMultiplicity(Multiplicity multiplicity) {
    requireOpen();
    ownRareParts().multiplicity = multiplicity;
    adopt(multiplicity.lower());
    adopt(multiplicity.upper());
  }

  /** A feature's value, or the expression that a result, guard or filter member stands for. */
  public final @Nullable Expression value() {
    return rare.value;
  }

  public final void setValue(Expression value) {
    requireOpen();
    ownRareParts().value = value;
    adopt(value);
  }

  private RareParts ownRareParts() {
    if (rare == NO_RARE_PARTS) {
      rare = new RareParts();
    }
    return rare;
  }

  /** Takes over the members of pieces that were parsed apart, and keeps the order of the text. */
  final void adoptMembersOf(List<Root> pieces) {
    requireOpen();
    List<Element> all = new ArrayList<>(members);
    for (Element piece : pieces) {
      all.addAll(piece.members);
    }
    all.sort(Comparator.comparingInt(member -> member.spanStart));
    members = new Items<>();
    for (Element member : all) {
      member.owner = this;
      members.append(member);
    }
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
        || role() == Role.VARIANT
        || role() == Role.RENDERING
        || role().isRequirementConstraint()) {
      Reference referenced = reference(Link.REFERENCE_SUBSETTING);
      if (referenced != null) {
        return referenced;
      }
    }
    return reference(Link.REDEFINITION);
  }

  /** What an import names, where it brings that one member and nothing inside it. */
  public final @Nullable Reference importedMember() {
    return has(Flag.RECURSIVE) ? null : reference(Link.MEMBERSHIP_IMPORT);
  }

  /** Whether this declares a redefinition, or stands where one may be implied. */
  public final boolean mayRedefine() {
    if (role() != Role.FEATURE) {
      return role().isFeatureMembership()
          && role() != Role.RESULT_EXPRESSION
          && role() != Role.GUARD;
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

  /** Whether names are sought here. A result, guard or filter only holds its expression. */
  public final boolean isScope() {
    return is(Kind.NAMESPACE) && !(kind() == Kind.EXPRESSION && has(Flag.IMPLICIT));
  }

  public final boolean isAbstract() {
    return has(Flag.ABSTRACT) || has(Flag.VARIATION);
  }

  /** Whether it has a value that is no default, which a redefinition may therefore not replace. */
  public final boolean hasBindingValue() {
    return has(Flag.HAS_VALUE) && !has(Flag.DEFAULT_VALUE);
  }

  /** Whether it has a value that holds for good: neither a default nor an initial one. */
  public final boolean hasFixedValue() {
    return hasBindingValue() && !has(Flag.INITIAL_VALUE);
  }

  /** Whether this is a directed feature of its owner, other than the result. */
  public final boolean isParameter() {
    return direction() != Direction.NONE && role() != Role.RETURN && role().isFeatureMembership();
  }

  /** A usage is composite unless its notation or its place makes it referential (SysML 7.6.3). */
  public final boolean isComposite() {
    if (!is(Kind.USAGE)) {
      return has(Flag.COMPOSITE);
    }
    if (has(Flag.REFERENCE) || has(Flag.END) || direction() != Direction.NONE || owner == null) {
      return false;
    }
    if (!(is(Kind.OCCURRENCE_USAGE) || kind() == Kind.USAGE) || is(Kind.EVENT_OCCURRENCE_USAGE)) {
      return false;
    }
    if (is(Kind.PORT_USAGE) && !owner.is(Kind.PORT_DEFINITION) && !owner.is(Kind.PORT_USAGE)) {
      return false;
    }
    Element featured = this;
    while (featured.role() == Role.VARIANT && featured.owner != null) {
      featured = featured.owner;
    }
    return featured.role().isFeatureMembership();
  }

  @Override
  final int countIn(Tree tree) {
    return tree.elements;
  }
}
