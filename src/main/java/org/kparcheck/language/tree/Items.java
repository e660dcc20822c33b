package org.kparcheck.language.tree;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/**
 * The members or references of an element. These lists are read all the time, and calls to a final
 * class need no dispatch. Most have one item, which is kept without an array.
 */
public final class Items<T> extends AbstractList<T> implements RandomAccess {
  private static final Object[] NONE = {};

  /** The only item, or else an array. */
  private Object items = NONE;

  private int size;

  Items() {}

  void append(T item) {
    if (size == 0) {
      items = item;
    } else if (size == 1) {
      items = new Object[] {items, item};
    } else {
      Object[] array = (Object[]) items;
      if (size == array.length) {
        array = Arrays.copyOf(array, size * 2);
        items = array;
      }
      array[size] = item;
    }
    size++;
  }

  @Override
  @SuppressWarnings("unchecked") // Only append stores anything.
  public T get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException(index);
    }
    return (T) (size == 1 ? items : ((Object[]) items)[index]);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }
}
