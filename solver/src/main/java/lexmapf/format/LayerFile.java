package lexmapf.format;

import java.util.Arrays;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Objective;
import lexmapf.text.CostColumn;
import lexmapf.text.CostFields;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/** The {@code .cost} format: a number for each square of a map, obstacles included. */
public final class LayerFile {
  private LayerFile() {}

  public static Layer read(Source source, GridMap map) {
    Rows rows = new Rows(source);
    CostFields fields = new CostFields(rows);
    CostColumn costs = new CostColumn(source.name(), map.vertexCount());
    for (int y = 0; y < map.height(); y++) {
      if (!rows.next() || !rows.fit(map.width())) {
        throw wrongShape(source, rows, map);
      }
      for (int x = 0; x < map.width(); x++) {
        if (map.vertex(x, y) >= 0) {
          fields.read(x, costs);
        } else {
          fields.check(x);
        }
      }
    }
    if (rows.next()) {
      throw wrongShape(source, rows, map);
    }
    fields.finish();
    return new Layer(costs.toArray(), costs.scale());
  }

  /** The layer behind one objective of an instance on a grid. */
  public static Layer of(Instance instance, int objective) {
    Graph graph = instance.graph();
    long[] units = new long[graph.vertexCount()];
    Arrays.setAll(units, vertex -> graph.cost(graph.edge(vertex, vertex), objective));
    return new Layer(units, instance.objectives().get(objective).scale());
  }

  /** Obstacles are written as 0. */
  public static String write(GridMap map, Layer layer) {
    Objective objective = new Objective("", layer.scale());
    StringBuilder out = new StringBuilder();
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        long units = map.vertex(x, y) < 0 ? 0 : layer.units(map.vertex(x, y));
        if (layer.scale() == 0) {
          out.append(units);
        } else {
          out.append(objective.value(units).toPlainString());
        }
        out.append(x + 1 < map.width() ? ' ' : '\n');
      }
    }
    return out.toString();
  }

  private static BadInputException wrongShape(Source source, Rows at, GridMap map) {
    int height = 0;
    int narrowest = Integer.MAX_VALUE;
    int widest = 0;
    boolean titled = false;
    for (Rows rows = new Rows(source); rows.next(); height++) {
      rows.fit(map.width());
      narrowest = Math.min(narrowest, rows.size());
      widest = Math.max(widest, rows.size());
      titled |= height == 0 && !rows.isNumber(0);
    }
    String layer = height == 0 ? "no rows" : shape(height, narrowest, widest);
    String hint = "";
    if (narrowest == widest && widest == map.height() && height == map.width()) {
      hint = ". Is it transposed?";
    } else if (titled) {
      hint = ". A layer has no headings: remove them, or start their line with #";
    } else if (narrowest < widest && at.size() > 0 && at.size() != map.width()) {
      hint = ". This row has " + at.size();
    }
    return at.error(
        "the layer has "
            + layer
            + ", but the map has "
            + shape(map.height(), map.width(), map.width())
            + hint);
  }

  private static String shape(int rows, int narrowest, int widest) {
    String columns = Messages.count(widest, "column");
    return narrowest == widest
        ? Messages.count(rows, "row") + " of " + columns + " (" + widest + "x" + rows + ")"
        : Messages.count(rows, "row") + " of " + narrowest + " to " + columns;
  }
}
