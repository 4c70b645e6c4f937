package lexmapf.exact.tree;

import lexmapf.exact.simplex.Variable;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;

/** A path as a variable of the master problem. */
final class Column {
  final SearchAgent agent;
  final Route route;
  final Variable variable;
  boolean active;
  long lastUsed;

  Column(SearchAgent agent, Route route, Variable variable) {
    this.agent = agent;
    this.route = route;
    this.variable = variable;
  }
}
