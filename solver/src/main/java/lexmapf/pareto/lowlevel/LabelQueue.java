package lexmapf.pareto.lowlevel;

import java.util.Arrays;
import lexmapf.pareto.dominance.Capacity;

/**
 * The open labels, popped in lexicographic order of their leading numbers. Of two alike the newer
 * is first, which makes a search dive across ties.
 *
 * <p>The first number never falls below that of the label popped last. So only the labels that
 * share it are in a binary heap. The others wait unsorted in the buckets of a radix heap, by the
 * highest bit in which their first number differs.
 */
final class LabelQueue {
  private static final int MOST_SUMMARISED = 4;
  private static final int SUMMARY_BITS = 60;

  private final Labels labels;
  private final int ordered;
  private final int summarised;
  private final int fieldBits;

  /** The numbers of the first label, which no other's are below. */
  private final long[] origin;

  private long current;
  private final int[][] buckets = new int[Long.SIZE][16];
  private final int[] bucketSizes = new int[Long.SIZE];

  /** A bit for each bucket that holds something. */
  private long filled;

  private long[] summaries = new long[256];
  private int[] heap = new int[256];
  private int size;

  /** Orders by the first {@code ordered} numbers of a label. */
  LabelQueue(Labels labels, int ordered) {
    this.labels = labels;
    this.ordered = ordered;
    summarised = Math.min(ordered - 1, MOST_SUMMARISED);
    fieldBits = SUMMARY_BITS / Math.max(1, summarised);
    origin = new long[ordered];
  }

  /** Starts again from one label. */
  void restart(int label) {
    Arrays.fill(bucketSizes, 0);
    filled = 0;
    size = 0;
    labels.read(label, 0, origin);
    current = origin[0];
    push(label);
  }

  void push(int label) {
    long difference = labels.number(label, 0) ^ current;
    if (difference == 0) {
      addToHeap(label);
      return;
    }
    int bucket = Long.SIZE - 1 - Long.numberOfLeadingZeros(difference);
    int at = bucketSizes[bucket]++;
    if (at == buckets[bucket].length) {
      buckets[bucket] = Arrays.copyOf(buckets[bucket], Capacity.atLeast(at + 1L));
    }
    buckets[bucket][at] = label;
    filled |= 1L << bucket;
  }

  /** Closes and returns the least open label, or {@link Labels#NONE}. */
  int pop() {
    while (size > 0 || filled != 0) {
      if (size == 0) {
        spreadLowestBucket();
      } else {
        int label = removeFromHeap();
        if (labels.isOpen(label)) {
          labels.close(label);
          return label;
        }
      }
    }
    return Labels.NONE;
  }

  /** Moves on to the bucket's least first number, so that its labels go to lower buckets. */
  private void spreadLowestBucket() {
    int bucket = Long.numberOfTrailingZeros(filled);
    int[] waiting = buckets[bucket];
    int count = bucketSizes[bucket];
    bucketSizes[bucket] = 0;
    filled &= filled - 1;
    long least = Long.MAX_VALUE;
    int open = 0;
    for (int i = 0; i < count; i++) {
      if (labels.isOpen(waiting[i])) {
        least = Math.min(least, labels.number(waiting[i], 0));
        waiting[open++] = waiting[i];
      }
    }
    for (int i = 0; i < open; i++) {
      current = least;
      push(waiting[i]);
    }
  }

  private void addToHeap(int label) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, Capacity.atLeast(size + 1L));
      summaries = Arrays.copyOf(summaries, heap.length);
    }
    siftUp(size++, summary(label), label);
  }

  private int removeFromHeap() {
    int top = heap[0];
    int last = --size;
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      if (before(summaries[child + 1], heap[child + 1], child)) {
        child++;
      }
      summaries[hole] = summaries[child];
      heap[hole] = heap[child];
      hole = child;
    }
    if (hole != last) {
      siftUp(hole, summaries[last], heap[last]);
    }
    return top;
  }

  private void siftUp(int from, long summary, int label) {
    int hole = from;
    while (hole > 0 && before(summary, label, (hole - 1) >> 1)) {
      int parent = (hole - 1) >> 1;
      summaries[hole] = summaries[parent];
      heap[hole] = heap[parent];
      hole = parent;
    }
    summaries[hole] = summary;
    heap[hole] = label;
  }

  private boolean before(long summary, int label, int place) {
    long other = summaries[place];
    return summary == other ? winsTie(summary, label, heap[place]) : summary < other;
  }

  private boolean winsTie(long summary, int label, int other) {
    if ((summary & 1) != 0) {
      for (int i = 1; i < ordered; i++) {
        if (labels.number(label, i) != labels.number(other, i)) {
          return labels.number(label, i) < labels.number(other, i);
        }
      }
    }
    return label > other;
  }

  /**
   * The numbers after the first in one word, whose last bit says that it leaves something out. Once
   * a number overflows its field, that and the later fields are full, so the order is kept.
   */
  private long summary(int label) {
    long full = (1L << fieldBits) - 1;
    long summary = 0;
    long field = 0;
    for (int i = 1; i <= summarised; i++) {
      field = field == full ? full : Math.min(full, labels.number(label, i) - origin[i]);
      summary = (summary << fieldBits) | field;
    }
    return (summary << 1) | (field == full || summarised < ordered - 1 ? 1 : 0);
  }
}
