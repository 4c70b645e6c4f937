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
import lexmapf.text.Rounding;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/** The {@code .cost} format: a cell for each square of a map. Those of obstacles are not used. */
public final class LayerFile {
  private LayerFile() {}

  public static Layer read(Source source, GridMap map) {
    return read(source, map, Rounding.silent());
  }

  public static Layer read(Source source, GridMap map, Rounding rounding) {
    CostColumn costs = costs(source, map).rounded(rounding, source.name());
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

  private static CostColumn costs(Source source, GridMap map) {
    CostColumn plain;
    try {
      plain = readPlain(source, map);
    } catch (BadInputException notPlain) {
      LayerTable.Placement placement = LayerTable.locate(source, map);
      if (placement == null) {
        throw notPlain;
      }
      return readPlaced(source, map, placement);
    }
    LayerTable.Placement placement = LayerTable.behindLabels(source, map);
    return placement == null ? plain : readPlaced(source, map, placement);
  }

  /** Reads in one pass a file that has the map's shape and no empty cell. */
  private static CostColumn readPlain(Source source, GridMap map) {
    Rows rows = new Rows(source);
    CostFields fields = new CostFields(rows);
    CostColumn costs = new CostColumn(source.name(), map.vertexCount());
    for (int y = 0; y < map.height(); y++) {
      if (!rows.next() || !rows.fit(map.width())) {
        throw wrongShape(source, rows, map);
      }
      for (int x = 0; x < map.width(); x++) {
        if (map.vertex(x, y) >= 0 ? !fields.tryRead(x, costs) : !fields.trySkip(x)) {
          throw hasShape(source, map)
              ? noCost(rows, fields, x, map, x, y)
              : wrongShape(source, rows, map);
        }
      }
    }
    if (rows.next()) {
      throw wrongShape(source, rows, map);
    }
    fields.finish();
    return costs;
  }

  private static CostColumn readPlaced(Source source, GridMap map, LayerTable.Placement at) {
    Rows rows = Rows.partedBy(source, at.separator());
    CostFields fields = new CostFields(rows);
    CostColumn costs = new CostColumn(source.name(), map.vertexCount());
    for (int y = -at.top(); y < map.height() && at.next(rows); y++) {
      int end = y < 0 ? 0 : Math.min(map.width(), rows.size() - at.left());
      for (int x = Math.max(0, -at.left()); x < end; x++) {
        int field = at.left() + x;
        boolean suits =
            map.vertex(x, y) >= 0
                ? fields.tryRead(field, costs)
                : rows.isEmpty(field) || fields.trySkip(field);
        if (!suits) {
          throw noCost(rows, fields, field, map, x, y);
        }
      }
    }
    fields.finish();
    return costs;
  }

  private static BadInputException noCost(
      Rows rows, CostFields fields, int field, GridMap map, int x, int y) {
    boolean meantBlocked =
        rows.isEmpty(field) || rows.isNumber(field) || rows.isMissingValue(field);
    return rows.error(
        fields.fault(field)
            + (meantBlocked && map.vertex(x, y) >= 0
                ? ", but the square ("
                    + x
                    + ", "
                    + y
                    + ") is passable: give it a cost, or block the square in the map"
                : ""));
  }

  private static boolean hasShape(Source source, GridMap map) {
    int height = 0;
    for (Rows rows = new Rows(source); rows.next(); height++) {
      if (!rows.fit(map.width())) {
        return false;
      }
    }
    return height == map.height();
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
      hint =
          ". It does not fit without titles and labels either: labels must be all text, or numbers in order";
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
