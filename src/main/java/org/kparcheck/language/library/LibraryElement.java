package org.kparcheck.language.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Tree;
import org.kparcheck.language.tree.Visibility;

/**
 * An element of a standard library. Its members and relationships are read when first asked for.
 */
public final class LibraryElement extends Element {
  private final Tree library;
  private final TableText table;
  private final int depth;

  /** The tab or line end after the properties. */
  private final int restAt;

  private boolean membersRead;
  private boolean restRead;

  /** Reads the line that starts at the offset. */
  LibraryElement(Tree tree, TableText table, int lineStart, int depth, @Nullable Element owner) {
    super(tree, Kind.ELEMENT, owner, 0, 0);
    this.library = tree;
    this.table = table;
    this.depth = depth;
    int at = lineStart + depth;
    int end = table.find('\t', at);
    setName(end > at ? table.text(at, end) : null);
    at = end + 1;
    end = table.find('\t', at);
    setShortName(end > at ? table.text(at, end) : null);
    at = end + 1;
    end = table.find('\t', at);
    setKind(Kind.valueOf(table.text(at, end)));
    if (table.at(end) == '\t') {
      do {
        at = end + 1;
        end = table.find(' ', at);
        if (end > at) {
          setProperty(at, end);
        }
      } while (table.at(end) == ' ');
    }
    this.restAt = end;
  }

  @Override
  public Items<Element> members() {
    if (!membersRead) {
      membersRead = true;
      for (int line = table.nextLine(restAt, depth + 1);
          line >= 0;
          line = table.nextLine(line, depth + 1)) {
        addMember(new LibraryElement(library, table, line, depth + 1, this));
      }
    }
    return super.members();
  }

  /** The implied relationships are among these. */
  @Override
  public Items<Reference> references() {
    readRest();
    return super.references();
  }

  @Override
  public @Nullable Multiplicity multiplicity() {
    readRest();
    return super.multiplicity();
  }

  private void setProperty(int start, int end) {
    switch (table.at(start)) {
      case TableFormat.ROLE -> setRole(Role.valueOf(table.text(start + 1, end)));
      case TableFormat.VISIBILITY -> setVisibility(Visibility.valueOf(table.text(start + 1, end)));
      case TableFormat.DIRECTION -> setDirection(Direction.valueOf(table.text(start + 1, end)));
      default -> set(Flag.valueOf(table.text(start, end)));
    }
  }

  private void readRest() {
    if (restRead || table.at(restAt) != '\t') {
      return;
    }
    restRead = true;
    int end = table.find('\t', restAt + 1);
    if (end > restAt + 1) {
      String bounds = table.text(restAt + 1, end);
      int range = bounds.indexOf("..");
      setMultiplicity(
          range < 0
              ? new Multiplicity(null, bound(bounds))
              : new Multiplicity(
                  bound(bounds.substring(0, range)), bound(bounds.substring(range + 2))));
    }
    while (table.at(end) == '\t') {
      int space = table.find(' ', end + 1);
      Link link = Link.valueOf(table.text(end + 1, space));
      end = table.find('\t', space);
      // The whole path stays one name: most recur, and are then found without being split.
      addReference(new Reference(link, new Name(table.text(space + 1, end), 0, 0, false)));
    }
  }

  private static Expression bound(String text) {
    Expression.Form form =
        text.equals("*")
            ? Expression.Form.INFINITY
            : text.equals(TableFormat.COMPUTED_BOUND)
                ? Expression.Form.NULL
                : Expression.Form.INTEGER;
    return new Expression(form, text, List.of(), null, 0, 0);
  }
}
