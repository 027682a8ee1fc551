package org.cblang.internal.library.ordering;

/**
 * Sorts as .NET does, swap for swap. That sort is not stable, so no other would leave equal keys in
 * the same order. It only ever swaps, so a limit or a fault that stops it loses no element.
 */
public abstract class IntroSort {
  private static final int MAX_INSERTION_SIZE = 16;

  /** Compares the elements at two places, and charges for that. */
  protected abstract int compare(int one, int other);

  protected abstract void swap(int one, int other);

  public final void sort(int start, int count) {
    try {
      sort(start, start + count - 1, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(count)));
    } catch (RuntimeException thrown) {
      throw Order.failure(thrown);
    }
  }

  private void sort(int low, int high, int depth) {
    int size = high - low + 1;
    if (size == 2) {
      putInOrder(low, high);
    } else if (size == 3) {
      putInOrder(low, low + 1, high);
    } else if (size <= MAX_INSERTION_SIZE) {
      insertionSort(low, high);
    } else if (depth == 0) {
      heapSort(low, size);
    } else {
      int pivot = partition(low, high);
      sort(pivot + 1, high, depth - 1);
      sort(low, pivot - 1, depth - 1);
    }
  }

  private void insertionSort(int low, int high) {
    for (int next = low + 1; next <= high; next++) {
      for (int i = next; i > low && compare(i, i - 1) < 0; i--) {
        swap(i, i - 1);
      }
    }
  }

  /** Splits around the median of three, and returns where that ends up. */
  private int partition(int low, int high) {
    int middle = low + (high - low) / 2;
    int pivot = high - 1;
    putInOrder(low, middle, high);
    swap(middle, pivot);
    int left = low;
    int right = pivot;
    while (true) {
      // The bounds matter only to a comparer that contradicts itself.
      do {
        left++;
      } while (compare(left, pivot) < 0 && left < pivot);
      do {
        right--;
      } while (compare(pivot, right) < 0 && right > low);
      if (left >= right) {
        swap(left, pivot);
        return left;
      }
      swap(left, right);
    }
  }

  private void heapSort(int low, int size) {
    for (int node = size / 2 - 1; node >= 0; node--) {
      siftDown(low, node, size);
    }
    for (int last = size - 1; last > 0; last--) {
      swap(low, low + last);
      siftDown(low, 0, last);
    }
  }

  private void siftDown(int low, int node, int size) {
    int parent = node;
    while (parent < size / 2) {
      int child = 2 * parent + 1;
      if (child + 1 < size && compare(low + child, low + child + 1) < 0) {
        child++;
      }
      if (compare(low + parent, low + child) >= 0) {
        return;
      }
      swap(low + parent, low + child);
      parent = child;
    }
  }

  private void putInOrder(int first, int second, int third) {
    putInOrder(first, second);
    putInOrder(first, third);
    putInOrder(second, third);
  }

  private void putInOrder(int first, int second) {
    if (compare(first, second) > 0) {
      swap(first, second);
    }
  }
}
