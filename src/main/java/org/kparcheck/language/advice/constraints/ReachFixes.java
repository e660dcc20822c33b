package org.kparcheck.language.advice.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.advice.DefKeyword;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.constraints.Fault;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.DeclarationEdits;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.Featuring;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** Fixes that lead to a nested feature with dots. */
final class ReachFixes {
  /** Longer names are left alone: each of their prefixes would be resolved. */
  private static final int MOST_SEGMENTS = 16;

  private final SemanticModel model;
  private final Featuring featuring;

  private final KindFixes kindFixes;
  private final DefinitionEvidence evidence;

  ReachFixes(SemanticModel model, KindFixes kindFixes, DefinitionEvidence evidence) {
    this.evidence = evidence;
    this.kindFixes = kindFixes;
    this.model = model;
    this.featuring = model.featuring();
  }

  List<Proposal> propose(Fault fault) {
    if (fault instanceof Fault.OutOfReach far) {
      List<Proposal> dots = dots(far.holder(), far.written());
      return dots.isEmpty() ? nestedAsUsage(far.holder(), far.written()) : dots;
    } else if (fault instanceof Fault.BrokenChain chain) {
      return dotsAfter(chain.holder(), chain.written(), chain.previous());
    } else if (fault instanceof Fault.EndsOfUnrelatedTypes unrelated) {
      return dotsAtEnds(unrelated.connector());

    } else if (fault instanceof Fault.IncompleteFlowEnd end) {
      return flowEnd(end.end(), end.named(), end.wanted());
    }
    return List.of();
  }

  /**
   * A behavior or a constraint that is defined inside a type, and works on that type's features, is
   * meant as one of its usages. The type's own usages of it then subset it.
   */
  private List<Proposal> nestedAsUsage(Element holder, Reference written) {
    Element feature = model.target(holder, written);
    Element owner = feature == null ? null : Featuring.head(feature).owningType();
    Element nested = holder;
    while (nested != null && !nested.is(Kind.DEFINITION)) {
      nested = nested.owner();
    }
    if (owner == null
        || nested == null
        || nested.owner() != owner
        || !nested.is(Kind.BEHAVIOR)
        || !nested.references().isEmpty()) {
      return List.of();
    }
    Proposal removal = DefKeyword.remove(model, nested);
    Change change = removal.change();
    List<Element> uses = evidence.uses(nested);
    for (Element use : uses) {
      change =
          change.and(
              use.owner() == owner ? DeclarationEdits.of(use).replace(":", ":>") : Change.NONE);
    }
    return guess(
        removal.description() + (uses.isEmpty() ? "" : ", and write `:>` for `:` in its usages"),
        change);
  }

  /** {@code pump::outlet} and {@code Pump::outlet} become {@code pump.outlet}. */
  private List<Proposal> dots(Element holder, Reference reference) {
    Element owner = holder.owner();
    Element before =
        owner != null && owner.is(Kind.FLOW_END)
            ? model.target(owner, Link.REFERENCE_SUBSETTING)
            : null;
    if (before != null) {
      return dotsAfter(holder, reference, before);
    }
    List<Name> segments = new ArrayList<>();
    for (Name name = reference.first();
        name != null && (segments.isEmpty() || !name.followsDot());
        name = name.next()) {
      segments.add(name);
    }
    for (int length = 1; length < Math.min(segments.size(), MOST_SEGMENTS); length++) {
      Element qualifier = resolve(holder, segments.subList(0, length));
      if (qualifier == null || !qualifier.is(Kind.TYPE)) {
        continue;
      }
      boolean isUsage = qualifier.is(Kind.FEATURE);
      if (isUsage && kindFixes.lacksDef(qualifier)) {
        return qualifier.root() == holder.root() ? kindFixes.addDef(qualifier) : List.of();
      }
      Element start =
          !isUsage
              ? onlyUsageOf(qualifier, holder)
              : featuring.canStartChain(holder, qualifier) ? qualifier : null;
      if (start != null) {
        return dotsFrom(holder, segments, length, start, isUsage);
      }
    }
    return List.of();
  }

  /**
   * {@code pot.lid::knob}, where {@code lid} is a feature of the given one, gets its second dot.
   */
  private List<Proposal> dotsAfter(Element holder, Reference reference, Element previous) {
    for (Name name = reference.first(); name != null; name = name.next()) {
      Name next = name.next();
      if (next != null
          && !next.followsDot()
          && (name.followsDot() || name == reference.first())
          && model.member(previous, name.text(), Kind.FEATURE) != null) {
        return List.of(
            Proposal.of(
                Evidence.SAME_MEANING,
                "write a dot before "
                    + Name.quote(next.text())
                    + ": dots lead into a usage, and `::` does not",
                DeclarationEdits.of(holder).dotBefore(next)));
      }
    }
    return List.of();
  }

  /** The same at each end of a connector. */
  private List<Proposal> dotsAtEnds(Element connector) {
    List<Edit> edits = new ArrayList<>();
    for (Element end : Selection.ENDS.ownedBy(connector)) {
      Reference reference = end.reference(Link.REFERENCE_SUBSETTING);
      List<Proposal> fixes = reference == null ? List.of() : dots(end, reference);
      if (fixes.isEmpty()) {
        return List.of();
      }
      edits.addAll(fixes.get(0).change().edits());
    }
    return guess("name each end with dots from its usage", new Change(edits));
  }

  private List<Proposal> dotsFrom(
      Element holder, List<Name> segments, int length, Element start, boolean isWritten) {
    DeclarationEdits declaration = DeclarationEdits.of(holder);
    Source source = Objects.requireNonNull(holder.root()).source();
    int from = segments.get(0).start();
    int to = segments.get(length - 1).end();
    StringBuilder chain = new StringBuilder(isWritten ? source.text(from, to) : spelling(start));
    Change change = declaration.dotBefore(segments.get(length));
    if (!isWritten) {
      change = change.and(Change.replace(source, from, to, chain.toString()));
    }
    for (int i = length; i < segments.size(); i++) {
      Element feature = i < MOST_SEGMENTS ? resolve(holder, segments.subList(0, i + 1)) : null;
      if (feature == null || feature.owningType() == null) {
        return List.of();
      }
      if (i > length) {
        change = change.and(declaration.dotBefore(segments.get(i)));
      }
      chain.append('.').append(source.text(segments.get(i).start(), segments.get(i).end()));
    }
    return List.of(
        Proposal.of(
            isWritten ? Evidence.SAME_MEANING : Evidence.CONTEXT,
            "write `" + chain + "`: dots lead into a usage, and `::` does not",
            change));
  }

  /** The usage of a definition in the nearest namespace that has any, if it has just one. */
  private @Nullable Element onlyUsageOf(Element definition, Element holder) {
    for (Element namespace = holder.owner(); namespace != null; namespace = namespace.owner()) {
      model.spend(namespace.members().size());
      List<Element> usages =
          namespace.members().stream()
              .filter(
                  member ->
                      member.is(Kind.FEATURE)
                          && member.name() != null
                          && member != holder
                          && member.reference(Link.TYPING) != null)
              .filter(
                  member ->
                      model.specializes(member, definition)
                          && featuring.canStartChain(holder, member))
              .limit(2)
              .toList();
      if (!usages.isEmpty()) {
        return usages.size() == 1 ? usages.get(0) : null;
      }
    }
    return null;
  }

  /**
   * The end of a flow that names no feature of anything: the one output or input of what it names
   * is meant, or else that feature of the usage around the flow.
   */
  private List<Proposal> flowEnd(Element end, Element named, Direction wanted) {
    Source source = Objects.requireNonNull(end.root()).source();
    String written = source.text(end.start(), end.end());
    List<Element> features =
        model.features(named, Selection.ALL).stream()
            .filter(feature -> !feature.isStandard() && feature.name() != null)
            .toList();
    // A port at the boundary passes on what comes in, so its one feature may have any direction.
    List<Element> directed =
        named.is(Kind.PORT_USAGE) && features.size() == 1
            ? features
            : features.stream()
                .filter(feature -> featuring.directionIn(named, feature) == wanted)
                .toList();
    Element owner = named.owningType();
    if (directed.size() == 1) {
      String suffix = "." + spelling(directed.get(0));
      return guess(
          "name what flows: `" + written + suffix + "`", Change.insert(source, end.end(), suffix));
    }
    if (named.isParameter()
        && owner != null
        && owner.is(Kind.FEATURE)
        && owner.name() != null
        && owner.root() == end.root()
        && !written.contains("::")) {
      String prefix = spelling(owner) + ".";
      return guess(
          "name its owner too: `" + prefix + written + "`",
          Change.insert(source, end.start(), prefix));
    }
    return List.of();
  }

  private @Nullable Element resolve(Element holder, List<Name> segments) {
    if (segments.get(segments.size() - 1).text().equals(Reference.GLOBAL)) {
      return null;
    }
    Name first = null;
    for (int i = segments.size() - 1; i >= 0; i--) {
      Name segment = segments.get(i);
      Name copy = new Name(segment.text(), segment.start(), segment.end(), false);
      copy.setNext(first);
      first = copy;
    }
    // The names at a connector's ends are sought outside the connector.
    Element from = holder;
    while (from.has(Flag.IMPLICIT) && isConnectorOrEnd(from.owner())) {
      from = Objects.requireNonNull(from.owner());
    }
    return model.target(from, new Reference(Link.ELEMENT, Objects.requireNonNull(first)));
  }

  private static String spelling(Element element) {
    Root root = element.root();
    return WrittenName.of(
        Objects.requireNonNull(element.name()),
        root == null ? Language.SYSML : root.source().language());
  }

  private static boolean isConnectorOrEnd(@Nullable Element element) {
    return element != null && (element.is(Kind.CONNECTOR) || element.is(Kind.FLOW_END));
  }

  private static List<Proposal> guess(String description, Change change) {
    return List.of(Proposal.of(Evidence.CONTEXT, description, change));
  }
}
