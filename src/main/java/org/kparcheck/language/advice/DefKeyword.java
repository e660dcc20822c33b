package org.kparcheck.language.advice;

import java.util.List;
import org.kparcheck.language.edit.DeclarationEdits;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** Proposes to turn a usage into a definition, or a definition into a usage. */
public final class DefKeyword {
  private DefKeyword() {}

  /** Proposes nothing where the usage has what no definition can have, such as a value. */
  public static List<Proposal> add(SemanticModel model, Element usage, Evidence evidence) {
    Keyword keyword = Keyword.declaring(usage.kind());
    if (keyword == null
        || !usage.is(Kind.USAGE)
        || (usage.role() != Role.MEMBER && usage.role() != Role.FEATURE)
        || usage.value() != null
        || usage.multiplicity() != null
        || usage.direction() != Direction.NONE
        || usage.references().size() > 1
        || usage.has(Flag.IMPLICIT)
        || usage.has(Flag.REFERENCE)
        || usage.has(Flag.END)
        || Keyword.hasWrittenEnds(usage)) {
      return List.of();
    }
    String description =
        "make %s a definition: write `%s def` at %s%s"
            .formatted(
                model.describe(usage),
                keyword.text(),
                Proposal.place(usage),
                usage.reference(Link.TYPING) == null ? "" : ", and `:>` for its `:`");
    return List.of(
        Proposal.of(evidence, description, DeclarationEdits.of(usage).addDef(keyword.text())));
  }

  public static Proposal remove(SemanticModel model, Element definition) {
    return Proposal.of(
        Evidence.KNOWN_MISTAKE,
        "make %s a usage: remove `def` at %s"
            .formatted(model.describe(definition), Proposal.place(definition)),
        DeclarationEdits.of(definition).remove("def"));
  }

  /** By convention, only the name of a definition starts with a capital. */
  public static boolean isNamedAsDefinition(Element element) {
    String name = element.name();
    return name != null && !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }
}
