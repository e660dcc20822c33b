package org.kparcheck.language.edit;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;

/**
 * Adds, moves and removes members, laid out like their neighbours. New lines end in LF, which the
 * rules adapt to the file.
 */
public final class MemberEdits {
  /** The offset for a new member, and the layout on either side of its text. */
  private record Slot(int offset, String before, String after) {}

  /** How far to look for a namespace's imports, and a file's heading. Many fixes may ask. */
  private static final int LEADING_MEMBERS = 200;

  private static final int HEADING_BYTES = 20_000;

  private MemberEdits() {}

  /**
   * Adds an import after the first imports in a body or a file, or else after its documentation.
   */
  public static Change addImport(Element namespace, String text) {
    return fill(namespace, topSlot(namespace), text);
  }

  /** Adds a declaration below the imports, including those that {@link #addImport} adds. */
  public static Change addAtTop(Element namespace, String member) {
    Source source = source(namespace);
    TextSpan semicolon = namespace instanceof Root ? null : Spans.of(namespace).semicolon();
    if (semicolon != null) {
      return Change.replace(source, semicolon, " { " + member + " }");
    }
    Slot slot = topSlot(namespace);
    return slot.before().startsWith("\n") && source.line(slot.offset()) < source.lines().lineCount()
        ? Change.insert(
            source,
            Layout.nextLine(source, slot.offset()),
            slot.before().substring(1) + member + "\n")
        : fill(namespace, slot, member);
  }

  public static Change addAfter(Element sibling, String member) {
    return fill(sibling, slotAfter(sibling), member);
  }

  public static Change addBefore(Element sibling, String member) {
    Source source = source(sibling);
    int start = sibling.span().start();
    String gap = Layout.startsLine(source, start) ? "\n" + Layout.indentation(source, start) : " ";
    return Change.insert(source, start, member + gap);
  }

  /** Removes a member such as an import, and its line if nothing else is on it. A note stays. */
  public static Change remove(Element member) {
    Source source = source(member);
    int start = member.span().start();
    int end = member.span().end();
    int next = Layout.pastBlanks(source, end);
    if (next != source.lines().lineEnd(source.line(end))) {
      return Change.replace(source, start, next, "");
    }
    return Layout.startsLine(source, start)
        ? Change.replace(source, source.lineStart(start), Layout.nextLine(source, end), "")
        : Change.replace(source, Layout.beforeBlanks(source, start), next, "");
  }

  /** Moves a member before another, with the note at the end of its line. */
  public static Change moveBefore(Element member, Element other) {
    Source source = source(member);
    int start = member.span().start();
    int end = member.span().end();
    int target = other.span().start();
    if (Layout.startsLine(source, start)
        && Layout.startsLine(source, target)
        && Layout.lineEndAfter(source, end) >= 0) {
      int from = source.lineStart(start);
      int to = Layout.nextLine(source, end);
      return Change.replace(source, from, to, "")
          .and(Change.insert(source, source.lineStart(target), source.text(from, to)));
    }
    return Change.replace(source, Layout.beforeBlanks(source, start), end, "")
        .and(addBefore(other, source.text(start, end)));
  }

  private static Slot topSlot(Element namespace) {
    Element first = null;
    Element anchor = null;
    boolean isLeading = true;
    List<Element> members = namespace.members();
    for (Element member : members.subList(0, Math.min(members.size(), LEADING_MEMBERS))) {
      if (member.has(Flag.IMPLICIT)) {
        continue;
      }
      first = first == null ? member : first;
      if (member.is(Kind.IMPORT) || (isLeading && member.is(Kind.DOCUMENTATION))) {
        anchor = member;
      } else if (anchor != null && anchor.is(Kind.IMPORT)) {
        break;
      } else if (!member.is(Kind.METADATA_FEATURE)) {
        isLeading = false;
      }
    }
    if (anchor != null) {
      return slotAfter(anchor);
    }
    Source source = source(namespace);
    int next = first == null ? source.utf8().length : first.span().start();
    if (!(namespace instanceof Root)) {
      int brace = Objects.requireNonNull(Spans.of(namespace).body()).start();
      return slotAt(source, brace + 1, first == null ? brace : next);
    }
    return first != null && first.is(Kind.COMMENT) ? slotAfter(first) : slotAtStart(source, next);
  }

  /** After a heading of notes that a blank line sets apart, and before any other notes. */
  private static Slot slotAtStart(Source source, int firstMember) {
    String head = firstMember > HEADING_BYTES ? "" : source.text(0, source.lineStart(firstMember));
    int blankLine =
        head.contains("//*") ? -1 : Math.max(head.lastIndexOf("\n\n"), head.lastIndexOf("\n\r\n"));
    String heading = blankLine < 0 ? "" : head.substring(0, head.indexOf('\n', blankLine + 1) + 1);
    return new Slot(
        heading.getBytes(StandardCharsets.UTF_8).length,
        Layout.indentation(source, firstMember),
        "\n");
  }

  private static Slot slotAfter(Element member) {
    Source source = source(member);
    TextSpan declaration = member.span();
    int like = declaration.start();
    if (!Layout.startsLine(source, like)) {
      like = Layout.nextLine(source, declaration.end());
    }
    return slotAt(source, declaration.end(), like);
  }

  /** On a new line, indented like the line of an offset, unless more text shares the line. */
  private static Slot slotAt(Source source, int offset, int like) {
    int lineEnd = Layout.lineEndAfter(source, offset);
    return lineEnd < 0
        ? new Slot(offset, " ", "")
        : new Slot(lineEnd, "\n" + Layout.indentation(source, like), "");
  }

  private static Change fill(Element neighbour, Slot slot, String member) {
    return Change.insert(source(neighbour), slot.offset(), slot.before() + member + slot.after());
  }

  private static Source source(Element element) {
    return Objects.requireNonNull(element.root()).source();
  }
}
