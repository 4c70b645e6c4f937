package lexmapf.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lexmapf.text.Rounding;

/**
 * What a sweep file says that every map is to be run with.
 *
 * @param objectives absent for as many as each map has
 * @param orders at least one
 * @param seeds empty if randomised solvers run once, without a seed
 */
record Axes(
    List<ScenarioEntry> scenarios,
    AgentCounts agents,
    Optional<Counts> objectives,
    List<Value> costs,
    List<Order> orders,
    Optional<Value> turnCost,
    Rounding rounding,
    List<AlgorithmEntry> algorithms,
    List<Integer> seeds) {

  /** Objectives by name or position, highest priority first. The rest follow as they are listed. */
  record Order(Value place, List<String> objectives) {

    /** A list of lists, or one flat list for one order. */
    static List<Order> readAll(Value orders) {
      boolean several = orders.items().stream().anyMatch(Value::isList);
      return Mistakes.each(several ? orders.items() : List.of(orders), Order::read);
    }

    private static Order read(Value order) {
      String[] names = order.commaSeparated().split(",", -1);
      return new Order(order, Arrays.stream(names).map(String::strip).toList());
    }

    String label() {
      return String.join(" > ", objectives);
    }
  }

  /** For one agent count of one scenario on one map. As a double, which cannot overflow. */
  double cellsPerAgentCount() {
    return algorithms.stream().mapToDouble(algorithm -> algorithm.repeats(seeds)).sum()
        * objectives.map(counts -> counts.values().size()).orElse(1)
        * orders.size();
  }

  /** Under these, a map loads without its layers. */
  Axes withoutCosts() {
    return new Axes(
        scenarios,
        agents,
        Optional.empty(),
        List.of(),
        orders,
        Optional.empty(),
        rounding,
        algorithms,
        seeds);
  }
}
