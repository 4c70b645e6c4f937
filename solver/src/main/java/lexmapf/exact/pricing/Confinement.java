package lexmapf.exact.pricing;

/** The vertices that an agent may be on at one time: those in all its tubes and waypoints. */
final class Confinement {
  private static final int[] NOWHERE = {};

  /** The vertices that are allowed carry the current mark. */
  private final long[] marks;

  private long mark;
  private boolean confined;

  Confinement(int vertexCount) {
    marks = new long[vertexCount];
  }

  void enter(PenaltyTable own, int time) {
    confined = false;
    if (own.within != null) {
      confine(time <= own.within.lastTime() ? own.within.layer(time) : NOWHERE);
    }
    for (int i = 0; i < own.required.size(); i++) {
      Tube tube = own.required.get(i);
      if (time >= tube.firstTime() && time <= tube.lastTime()) {
        confine(tube.layer(time));
      }
    }
    for (int i = 0; i < own.waypoints.size(); i++) {
      if (own.waypoints.get(i).time() == time) {
        confine(new int[] {own.waypoints.get(i).vertex()});
      }
    }
  }

  boolean allows(int vertex) {
    return !confined || marks[vertex] == mark;
  }

  /** A vertex may be listed twice. */
  private void confine(int[] vertices) {
    for (int vertex : vertices) {
      marks[vertex] = allows(vertex) || marks[vertex] == mark + 1 ? mark + 1 : 0;
    }
    mark++;
    confined = true;
  }
}
