package lexmapf.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexmapf.format.Instances;
import lexmapf.format.RoadmapBuilder;
import lexmapf.problem.Agent;
import lexmapf.problem.Instance;
import lexmapf.problem.VertexNames;
import lexmapf.text.CostColumn;
import lexmapf.text.Messages;
import lexmapf.text.Notices;
import lexmapf.text.Rounding;
import org.jspecify.annotations.Nullable;

/** Builds problems on a directed graph. It can build several, but serves one thread. */
public final class GraphBuilder {
  private record Edge(int from, int to, List<BigDecimal> cost) {}

  private record Trip(String start, String goal) {}

  private final List<String> objectives;
  private final Map<String, Integer> vertices = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Trip> trips = new ArrayList<>();
  private final Warnings warnings = new Warnings();
  private List<BigDecimal> waitCost = List.of();
  private List<String> order = List.of();
  private boolean twoWay;
  private @Nullable Integer decimals;

  GraphBuilder(List<String> objectives) {
    Checks.objectives(objectives);
    this.objectives = objectives;
  }

  /** Adds a one-way edge with a cost for each objective. An edge to its own start is a wait. */
  public GraphBuilder edge(String from, String to, double... cost) {
    List<BigDecimal> exact = vector(cost);
    edges.add(new Edge(add(from), add(to), exact));
    return this;
  }

  /** Makes every edge lead both ways, whether it is added before or after. */
  public GraphBuilder twoWay() {
    twoWay = true;
    return this;
  }

  /** Rounds all costs to these places. Otherwise only those that cannot add exactly are rounded. */
  public GraphBuilder decimals(int places) {
    decimals = Checks.refusing(() -> new Rounding(places, new Notices())).decimals();
    return this;
  }

  /** Lets agents wait at this cost wherever no edge gives one. Otherwise they cannot wait there. */
  public GraphBuilder waitCost(double... cost) {
    waitCost = vector(cost);
    return this;
  }

  public GraphBuilder agent(String start, String goal) {
    trips.add(new Trip(start, goal));
    return this;
  }

  /** Puts these objectives first, in this order. Costs are still given in the first order. */
  public GraphBuilder order(String... names) {
    order = List.of(names);
    return this;
  }

  public Problem<String> build() {
    VertexNames names = new VertexNames(List.copyOf(vertices.keySet()));
    List<Agent> agents =
        trips.stream().map(trip -> new Agent(find(trip.start), find(trip.goal))).toList();
    Checks.agents(agents, names);
    return new Problem<>(Checks.refusing(() -> instance(names, agents)), names::name);
  }

  private Instance instance(VertexNames names, List<Agent> agents) {
    List<CostColumn> columns =
        objectives.stream()
            .map(name -> new CostColumn(name, edges.size()))
            .collect(Collectors.toCollection(ArrayList::new));
    RoadmapBuilder roadmap = new RoadmapBuilder("the graph", objectives, columns);
    for (Edge edge : edges) {
      roadmap.addEdge(edge.from, edge.to, 0);
      for (int k = 0; k < columns.size(); k++) {
        columns.get(k).add(edge.cost.get(k));
      }
    }
    if (!waitCost.isEmpty()) {
      roadmap.waitEverywhere(waitCost);
    }
    Rounding rounding = new Rounding(decimals, new Notices());
    if (twoWay) {
      roadmap.addReverses();
    } else {
      roadmap.checkForReverses(rounding.notices());
    }
    Instance instance = Instances.onRoadmap(roadmap.build(names, rounding), agents, order);
    warnings.give(rounding.notices());
    return instance;
  }

  private List<BigDecimal> vector(double[] cost) {
    Checks.require(cost.length == objectives.size(), "give one cost for each of " + objectives);
    return IntStream.range(0, cost.length)
        .mapToObj(k -> Checks.cost(objectives.get(k), cost[k]))
        .toList();
  }

  private int add(String vertex) {
    return vertices.computeIfAbsent(vertex, name -> vertices.size());
  }

  private int find(String vertex) {
    Integer known = vertices.get(vertex);
    if (known == null) {
      throw new IllegalArgumentException("no edge starts or ends at " + Messages.quote(vertex));
    }
    return known;
  }
}
