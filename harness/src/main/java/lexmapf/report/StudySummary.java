package lexmapf.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexmapf.analysis.HeadToHead;
import lexmapf.analysis.InstanceCells;
import lexmapf.analysis.Ranking;
import lexmapf.grid.Reach;

/**
 * The ranking and the pairs of algorithms for one scenario set and priority order.
 *
 * @param ranks with a question mark where unknown cells could change them
 * @param maps each map's own ranking, by reach alone
 */
record StudySummary(
    String scenarioSet,
    String order,
    Ranking ranking,
    List<String> ranks,
    List<MapReach> maps,
    List<HeadToHead> pairs) {

  record MapReach(String map, int objectives, List<Ranking.Standing> standings) {}

  static List<StudySummary> of(List<Reach> reach, List<InstanceCells> instances) {
    Map<List<String>, List<Reach>> rows =
        reach.stream()
            .collect(groupingBy(row -> List.of(row.key().scenarioSet(), row.key().variant())));
    return instances.stream()
        .collect(groupingBy(one -> List.of(one.label().scenarioSet(), one.label().variant())))
        .entrySet()
        .stream()
        .map(
            study ->
                of(study.getKey(), rows.getOrDefault(study.getKey(), List.of()), study.getValue()))
        .toList();
  }

  private static StudySummary of(
      List<String> study, List<Reach> reach, List<InstanceCells> instances) {
    Ranking ranking = Ranking.of(reach, instances);
    List<String> names = ranking.standings().stream().map(Ranking.Standing::algorithm).toList();
    List<List<String>> pairs = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      for (int b = a + 1; b < names.size(); b++) {
        pairs.add(List.of(names.get(a), names.get(b)));
      }
    }
    return new StudySummary(
        study.get(0),
        study.get(1),
        ranking,
        ranking.standings().stream()
            .map(one -> ranking.rank(one) + (ranking.isSettled(one) ? "" : "?"))
            .toList(),
        byMap(reach),
        pairs.parallelStream()
            .map(pair -> HeadToHead.ofAlgorithms(pair.get(0), pair.get(1), instances))
            .toList());
  }

  private static List<MapReach> byMap(List<Reach> reach) {
    return reach.stream()
        .collect(
            groupingBy(
                row -> Map.entry(row.key().map(), row.key().objectives()),
                LinkedHashMap::new,
                toList()))
        .entrySet()
        .stream()
        .map(
            own ->
                new MapReach(
                    own.getKey().getKey(),
                    own.getKey().getValue(),
                    Ranking.of(own.getValue(), List.of()).standings()))
        .toList();
  }
}
