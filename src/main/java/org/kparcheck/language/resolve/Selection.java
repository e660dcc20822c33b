package org.kparcheck.language.resolve;

import java.util.List;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Role;

/** A group of a type's features that the specification derives a property from. */
public enum Selection {
  ALL,
  ENDS,
  /** The directed features, but for the result. */
  PARAMETERS,
  RESULT,
  RESULT_EXPRESSION,
  SUBJECT,
  OBJECTIVE,
  RENDERING;

  public boolean includes(Element member) {
    return switch (this) {
      case ALL -> member.role().isFeatureMembership();
      case ENDS -> member.has(Flag.END) && member.role().isFeatureMembership();
      case PARAMETERS -> member.isParameter();
      case RESULT -> member.role() == Role.RETURN;
      case RESULT_EXPRESSION -> member.role() == Role.RESULT_EXPRESSION;
      case SUBJECT -> member.role() == Role.SUBJECT;
      case OBJECTIVE -> member.role() == Role.OBJECTIVE;
      case RENDERING -> member.role() == Role.RENDERING;
    };
  }

  /** The features of this group that a type declares itself. */
  public List<Element> ownedBy(Element type) {
    List<Element> owned = List.of();
    Items<Element> members = type.members();
    for (int i = 0; i < members.size(); i++) {
      if (includes(members.get(i))) {
        owned = Lists.append(owned, members.get(i));
      }
    }
    return owned;
  }
}
