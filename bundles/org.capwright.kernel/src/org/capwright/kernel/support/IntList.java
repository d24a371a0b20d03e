package org.capwright.kernel.support;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints, for building flat arrays without boxing. */
public final class IntList {
  private int[] values;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    values = new int[Math.max(capacity, 4)];
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public void set(int index, int value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      reserve(1);
    }
    values[size++] = value;
  }

  public void addAll(int... more) {
    reserve(more.length);
    System.arraycopy(more, 0, values, size, more.length);
    size += more.length;
  }

  /** Drops all but the first {@code newSize} values. */
  public void truncate(int newSize) {
    size = Objects.checkIndex(newSize, size + 1);
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns each value once, in ascending order. */
  public int[] distinct() {
    int[] sorted = toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (int value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private void reserve(int extra) {
    if (size + extra > values.length) {
      values = Arrays.copyOf(values, Math.max(size + extra, size + (size >> 1)));
    }
  }
}
