package org.kparcheck.language.tree;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/**
 * The members or references of an element. The quick compiler inlines calls to this final class,
 * while each call through {@code List} costs it a dispatch, and these lists are read all the time.
 */
public final class Items<T> extends AbstractList<T> implements RandomAccess {
  private Object[] items;
  private int size;

  Items(int capacity) {
    items = new Object[capacity];
  }

  void append(T item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  @Override
  @SuppressWarnings("unchecked") // Only append stores anything.
  public T get(int index) {
    if (index >= size) {
      throw new IndexOutOfBoundsException(index);
    }
    return (T) items[index];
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
