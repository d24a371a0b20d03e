package org.capwright.kernel.support;

/** Union-find over the numbers from 0 up to a size. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = new int[size];
    for (int member = 0; member < size; member++) {
      parents[member] = member;
    }
  }

  /** Returns the lowest member of the set that holds {@code member}. */
  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  public void join(int first, int second) {
    int a = find(first);
    int b = find(second);
    parents[Math.max(a, b)] = Math.min(a, b);
  }

  /** Numbers the sets by their lowest members, writes each member's set and returns the count. */
  public int number(int[] setOfMember) {
    int count = 0;
    for (int member = 0; member < parents.length; member++) {
      int lowest = find(member);
      setOfMember[member] = lowest == member ? count++ : setOfMember[lowest];
    }
    return count;
  }
}
