package org.kparcheck.language.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.kparcheck.language.api.ApiNames.NameProvider;
import org.kparcheck.language.api.ApiNames.Via;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/** Reads the {@link ApiNames} of one namespace. */
final class NameReader {
  private final SemanticModel model;
  private final ApiReader elements;
  private final ApiElement namespace;
  private final Map<String, List<ApiMember>> members = new LinkedHashMap<>();
  private final Map<String, ApiElement> hidden = new LinkedHashMap<>();
  private final List<NameProvider> providers = new ArrayList<>(2);
  private final Set<String> unresolvedProviders = new TreeSet<>();
  private final Set<String> unresolvedMembers = new TreeSet<>();

  NameReader(SemanticModel model, ApiReader elements, ApiElement namespace) {
    this.model = model;
    this.elements = elements;
    this.namespace = namespace;
  }

  /** The parts are the namespace's declarations: several files may declare one package. */
  ApiNames read(List<Element> parts, boolean hasAllText) {
    if (!hasAllText) {
      unresolvedProviders.add(ApiNames.UNREAD_TEXT);
    }
    for (Element part : parts) {
      Root file = part.root();
      if (file != null && file.isDamaged()) {
        unresolvedProviders.add(ApiNames.UNREAD_TEXT);
      }
      if (part.is(Kind.TYPE)) {
        addSupertypes(part);
      }
      for (Element member : part.members()) {
        addDeclared(part, member);
      }
    }
    for (Element part : parts) {
      for (Element member : part.members()) {
        if (member.is(Kind.IMPORT)
            && member.visibility() == Visibility.PUBLIC
            && !(part instanceof Root)) {
          addImport(part, member);
        }
      }
    }
    return new ApiNames(
        members.isEmpty() ? Map.of() : members,
        hidden.isEmpty() ? Map.of() : hidden,
        providers,
        unresolvedProviders.isEmpty() ? Set.of() : unresolvedProviders,
        unresolvedMembers.isEmpty() ? Set.of() : unresolvedMembers);
  }

  private void addSupertypes(Element type) {
    Generals generals = model.generals(type);
    for (int i = 0; i < generals.size(); i++) {
      Via via = generals.link(i) == Link.CONJUGATION ? Via.CONJUGATION : Via.SPECIALIZATION;
      providers.add(new NameProvider(elements.reach(generals.type(i)), via));
    }
    if (generals.gap() != null) {
      unresolvedProviders.add("?");
      for (Reference reference : type.references()) {
        if (reference.link().inherits() && model.target(type, reference) == null) {
          unresolvedProviders.add(writtenName(reference));
        }
      }
    }
  }

  private void addDeclared(Element owner, Element member) {
    boolean mayRedefine = member.mayRedefine();
    Reference naming = member.namingReference();
    if (!member.isNamed() && !mayRedefine && naming == null) {
      return;
    }
    if (mayRedefine) {
      addHidden(member);
    }
    Element namer = model.namer(member);
    if (naming != null && model.target(member, naming) == null) {
      unresolvedMembers.add(writtenName(naming));
    }
    // `result`, `source` and the like are implied, and stay in the standard supertypes.
    if (!namer.isNamed() || (namer != member && naming == null && namer.root() == null)) {
      return;
    }
    Element target = model.aliased(member);
    Visibility visibility =
        member.visibility() == Visibility.PROTECTED && !owner.is(Kind.TYPE)
            ? Visibility.PRIVATE
            : member.visibility();
    for (String name : namesOf(namer)) {
      if (target != null) {
        add(name, target, visibility, member);
      } else if (visibility != Visibility.PRIVATE) {
        unresolvedMembers.add(name);
      }
    }
  }

  private void addHidden(Element feature) {
    Generals generals = model.generals(feature);
    for (int i = 0; i < generals.size(); i++) {
      Element redefined = generals.type(i);
      boolean isImpliedStandard = i >= generals.declared() && redefined.root() == null;
      if (generals.link(i) != Link.REDEFINITION || isImpliedStandard) {
        continue;
      }
      for (String name : namesOf(model.namer(redefined))) {
        if (feature.visibility() == Visibility.PRIVATE || !model.hasName(feature, name)) {
          hidden.put(name, elements.mention(feature));
        }
      }
      for (String alias : elements.aliasesOf(redefined)) {
        if (!model.hasName(feature, alias)) {
          hidden.put(alias, elements.mention(feature));
        }
      }
    }
  }

  private void addImport(Element owner, Element anImport) {
    Reference reference = anImport.references().isEmpty() ? null : anImport.references().get(0);
    if (reference == null) {
      return;
    }
    boolean isWildcard = reference.link() == Link.NAMESPACE_IMPORT || anImport.has(Flag.RECURSIVE);
    Element target = model.target(anImport, reference);
    if (target == null) {
      (isWildcard ? unresolvedProviders : unresolvedMembers).add(writtenName(reference));
    } else if (isWildcard && !isSelective(owner, anImport)) {
      providers.add(new NameProvider(elements.reach(target), Via.IMPORT));
    } else {
      addImported(owner, anImport);
    }
  }

  /** Whether a wildcard import brings anything but exactly the public members of its target. */
  private boolean isSelective(Element owner, Element anImport) {
    return anImport.has(Flag.RECURSIVE)
        || anImport.has(Flag.IMPORT_ALL)
        || anImport.member(Role.FILTER) != null
        || !model.filtersOf(owner).isEmpty();
  }

  /** Only the real look-up knows what such an import brings, so it is asked about each name. */
  private void addImported(Element owner, Element anImport) {
    ImportCandidates candidates = new ImportCandidates(model, anImport);
    unresolvedProviders.addAll(candidates.unresolved());
    Scope scope = new Scope(Scope.Mode.MEMBER, owner);
    for (String name : candidates.names()) {
      boolean isKnown =
          members.getOrDefault(name, List.of()).stream().anyMatch(ApiMember::isVisible);
      Element found = isKnown ? null : model.find(name, scope, Kind.ELEMENT);
      if (found != null && !found.is(Kind.CONJUGATED_PORT_DEFINITION)) {
        add(name, found, Visibility.PUBLIC, anImport);
      }
    }
  }

  private void add(String name, Element target, Visibility visibility, Element declaration) {
    // Following the members of standard elements would read all of the standard libraries.
    boolean isFollowed =
        !namespace.isStandard() && (visibility != Visibility.PRIVATE || namespace.owner() == null);
    ApiElement element = isFollowed ? elements.reach(target) : elements.mention(target);
    List<ApiMember> namesakes = members.getOrDefault(name, List.of());
    // The declarations of a package in several files are one member.
    if (namesakes.isEmpty()
        || !namesakes.get(0).element().equals(element)
        || namesakes.get(0).visibility() != visibility) {
      ApiMember member = new ApiMember(namespace, element, visibility, declaration);
      members.put(name, Lists.append(namesakes, member));
    }
  }

  static List<String> namesOf(Element element) {
    String name = element.name();
    String shortName = element.shortName();
    if (name == null || name.equals(shortName)) {
      return shortName == null ? List.of() : List.of(shortName);
    }
    return shortName == null ? List.of(name) : List.of(name, shortName);
  }

  static String writtenName(Reference reference) {
    Name last = reference.last();
    return last == null ? "?" : last.text();
  }
}
