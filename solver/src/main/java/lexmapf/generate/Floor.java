package lexmapf.generate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import lexmapf.problem.GridMap;

/** An open floor on which obstacles are drawn. All but scattered ones leave it connected. */
final class Floor {
  private static final int SHELF_LENGTH = 10;
  private static final int SHELF_DEPTH = 2;
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  private final int width;
  private final int height;
  private final SplitMix random;
  private final boolean[] passable;

  Floor(int width, int height, SplitMix random) {
    this.width = width;
    this.height = height;
    this.random = random;
    passable = new boolean[width * height];
    Arrays.fill(passable, true);
  }

  GridMap toMap() {
    return new GridMap(width, height, passable);
  }

  void scatter(int percent) {
    int[] squares = IntStream.range(0, passable.length).toArray();
    random.shuffle(squares);
    for (int i = 0; i < (long) squares.length * percent / 100; i++) {
      passable[squares[i]] = false;
    }
  }

  /** One way between any two junctions. */
  void maze(int corridor) {
    new Chambers(corridor + 1, corridor).connect();
  }

  /** Rooms with doors of one square: enough to reach every room, and half of the others. */
  void rooms(int pitch) {
    Chambers rooms = new Chambers(pitch, 1);
    rooms.connect();
    rooms.openHalfOfTheRest();
  }

  /** Blocks of shelves in the middle, with an open margin all round. */
  void shelves(int aisle) {
    int margin = Math.max(aisle, width / 8);
    int length = Math.min(SHELF_LENGTH, width - 2 * margin);
    if (length < 1) {
      return;
    }
    int columns = (width - 2 * margin + aisle) / (length + aisle);
    int rows = (height - aisle) / (SHELF_DEPTH + aisle);
    int left = (width - columns * (length + aisle) + aisle) / 2;
    int top = (height - rows * (SHELF_DEPTH + aisle) + aisle) / 2;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        fill(
            left + column * (length + aisle),
            top + row * (SHELF_DEPTH + aisle),
            length,
            SHELF_DEPTH,
            false);
      }
    }
  }

  private void fill(int left, int top, int across, int down, boolean open) {
    for (int y = top; y < Math.min(height, top + down); y++) {
      Arrays.fill(passable, y * width + left, y * width + Math.min(width, left + across), open);
    }
  }

  /** A lattice of walls, {@code pitch} apart, and the doors between its chambers. */
  private final class Chambers {
    private final int pitch;
    private final int door;
    private final int columns;
    private final int rows;

    /** For each chamber, whether its east wall is open, then its south wall. */
    private final boolean[] opened;

    Chambers(int pitch, int door) {
      this.pitch = pitch;
      this.door = door;
      columns = (width + pitch - 1) / pitch;
      rows = (height + pitch - 1) / pitch;
      opened = new boolean[2 * columns * rows];
      for (int column = 1; column < columns; column++) {
        fill(column * pitch - 1, 0, 1, height, false);
      }
      for (int row = 1; row < rows; row++) {
        fill(0, row * pitch - 1, width, 1, false);
      }
    }

    /** Opens the doors of a random depth-first tree. */
    void connect() {
      boolean[] reached = new boolean[columns * rows];
      Deque<Integer> trail = new ArrayDeque<>();
      trail.push(0);
      reached[0] = true;
      int[] choices = new int[STEP_X.length];
      while (!trail.isEmpty()) {
        int chamber = trail.element();
        int count = 0;
        for (int step = 0; step < STEP_X.length; step++) {
          int column = chamber % columns + STEP_X[step];
          int row = chamber / columns + STEP_Y[step];
          if (column >= 0
              && column < columns
              && row >= 0
              && row < rows
              && !reached[row * columns + column]) {
            choices[count++] = row * columns + column;
          }
        }
        if (count == 0) {
          trail.pop();
        } else {
          int next = choices[random.below(count)];
          open(Math.min(chamber, next), chamber / columns == next / columns);
          reached[next] = true;
          trail.push(next);
        }
      }
    }

    void openHalfOfTheRest() {
      for (int chamber = 0; chamber < columns * rows; chamber++) {
        if (chamber % columns + 1 < columns && !opened[2 * chamber] && random.below(2) == 0) {
          open(chamber, true);
        }
        if (chamber / columns + 1 < rows && !opened[2 * chamber + 1] && random.below(2) == 0) {
          open(chamber, false);
        }
      }
    }

    private void open(int chamber, boolean east) {
      opened[2 * chamber + (east ? 0 : 1)] = true;
      int left = chamber % columns * pitch;
      int top = chamber / columns * pitch;
      int wall = Math.min(pitch - 1, east ? height - top : width - left);
      int offset = wall > door ? random.below(wall - door + 1) : 0;
      if (east) {
        fill(left + pitch - 1, top + offset, 1, door, true);
      } else {
        fill(left + offset, top + pitch - 1, door, 1, true);
      }
    }
  }
}
