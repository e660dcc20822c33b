package org.kparcheck.language.library;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.model.Direction;
import org.kparcheck.language.model.Element;
import org.kparcheck.language.model.Expression;
import org.kparcheck.language.model.Flag;
import org.kparcheck.language.model.Kind;
import org.kparcheck.language.model.Link;
import org.kparcheck.language.model.Multiplicity;
import org.kparcheck.language.model.Name;
import org.kparcheck.language.model.Reference;
import org.kparcheck.language.model.Role;
import org.kparcheck.language.model.Visibility;

/**
 * An element of a standard library. Its members and relationships are read when first asked for.
 */
public final class LibraryElement extends Element {
  private final String table;
  private final int depth;
  private final int lineEnd;
  private final int boundsAt;
  private boolean membersRead;
  private boolean restRead;

  /** Reads the line that starts at the offset. */
  LibraryElement(String table, int lineStart, int depth, @Nullable Element owner) {
    super(Kind.ELEMENT, owner, 0, 0);
    this.table = table;
    this.depth = depth;
    this.lineEnd = table.indexOf('\n', lineStart);
    int at = lineStart + depth;
    int end = fieldEnd(at);
    setName(end > at ? table.substring(at, end) : null);
    at = end + 1;
    end = fieldEnd(at);
    setShortName(end > at ? table.substring(at, end) : null);
    at = end + 1;
    end = fieldEnd(at);
    setKind(Kind.valueOf(table.substring(at, end)));
    at = end + 1;
    end = fieldEnd(at);
    while (at < end) {
      int space = table.indexOf(' ', at);
      int stop = space < 0 || space > end ? end : space;
      setProperty(at, stop);
      at = stop + 1;
    }
    this.boundsAt = end + 1;
  }

  @Override
  public List<Element> members() {
    if (!membersRead) {
      membersRead = true;
      for (int line = lineEnd + 1;
          line < table.length() && isIndented(line, depth + 1);
          line = table.indexOf('\n', line) + 1) {
        if (table.charAt(line + depth + 1) != TableFormat.INDENT) {
          addMember(new LibraryElement(table, line, depth + 1, this));
        }
      }
    }
    return super.members();
  }

  /** The implied relationships are among these. */
  @Override
  public List<Reference> references() {
    readRest();
    return super.references();
  }

  @Override
  public @Nullable Multiplicity multiplicity() {
    readRest();
    return super.multiplicity();
  }

  private boolean isIndented(int line, int levels) {
    for (int i = 0; i < levels; i++) {
      if (table.charAt(line + i) != TableFormat.INDENT) {
        return false;
      }
    }
    return true;
  }

  private void setProperty(int start, int end) {
    switch (table.charAt(start)) {
      case TableFormat.ROLE -> setRole(Role.valueOf(table.substring(start + 1, end)));
      case TableFormat.VISIBILITY ->
          setVisibility(Visibility.valueOf(table.substring(start + 1, end)));
      case TableFormat.DIRECTION ->
          setDirection(Direction.valueOf(table.substring(start + 1, end)));
      default -> set(Flag.valueOf(table.substring(start, end)));
    }
  }

  private void readRest() {
    if (restRead || boundsAt >= lineEnd) {
      return;
    }
    restRead = true;
    int end = fieldEnd(boundsAt);
    if (end > boundsAt) {
      String bounds = table.substring(boundsAt, end);
      int range = bounds.indexOf("..");
      setMultiplicity(
          range < 0
              ? new Multiplicity(null, bound(bounds))
              : new Multiplicity(
                  bound(bounds.substring(0, range)), bound(bounds.substring(range + 2))));
    }
    for (int at = end + 1; at < lineEnd; at = end + 1) {
      end = fieldEnd(at);
      int space = table.indexOf(' ', at);
      addReference(
          new Reference(
              Link.valueOf(table.substring(at, space)), path(table.substring(space + 1, end))));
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

  /** The segments of a path, or of a chain of paths. */
  public static Name path(String text) {
    Name first = null;
    Name last = null;
    boolean followsDot = false;
    for (int at = 0; at < text.length(); ) {
      int segment = text.indexOf(TableFormat.SEGMENT, at);
      int chain = text.indexOf(TableFormat.CHAIN, at);
      boolean endsPath = chain >= 0 && (segment < 0 || chain < segment);
      int end = endsPath ? chain : segment >= 0 ? segment : text.length();
      Name name = new Name(text.substring(at, end), 0, 0, followsDot);
      if (last == null) {
        first = name;
      } else {
        last.setNext(name);
      }
      last = name;
      followsDot = endsPath;
      at = end + (endsPath ? TableFormat.CHAIN : TableFormat.SEGMENT).length();
    }
    return Objects.requireNonNull(first);
  }

  private int fieldEnd(int from) {
    int tab = from >= lineEnd ? -1 : table.indexOf('\t', from);
    return tab < 0 || tab > lineEnd ? Math.max(from, lineEnd) : tab;
  }
}
