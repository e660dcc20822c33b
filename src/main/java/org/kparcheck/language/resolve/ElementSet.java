package org.kparcheck.language.resolve;

import org.kparcheck.language.tree.Element;

/**
 * Elements in the order in which they were added, each once. It allocates far less than a
 * LinkedHashSet.
 */
final class ElementSet {
  private Element[] elements = new Element[32];

  /** Open addressing: each slot holds a position in {@code elements} plus one, or 0. */
  private int[] slots = new int[64];

  private int size;

  void add(Element element) {
    int slot = slot(element);
    if (slots[slot] == 0) {
      elements[size] = element;
      slots[slot] = ++size;
      if (size == elements.length) {
        grow();
      }
    }
  }

  int size() {
    return size;
  }

  Element get(int position) {
    return elements[position];
  }

  Element[] toArray() {
    return copy(size);
  }

  private int slot(Element element) {
    int mask = slots.length - 1;
    int slot = (element.hashCode() * 0x9E3779B9) >>> 16 & mask;
    while (slots[slot] != 0 && elements[slots[slot] - 1] != element) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    elements = copy(2 * size);
    slots = new int[2 * elements.length];
    for (int i = 0; i < size; i++) {
      slots[slot(elements[i])] = i + 1;
    }
  }

  private Element[] copy(int length) {
    Element[] copy = new Element[length];
    System.arraycopy(elements, 0, copy, 0, size);
    return copy;
  }
}
