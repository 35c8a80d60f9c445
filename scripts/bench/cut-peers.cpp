// Times one of LEMON's methods on a list of edges, "tail head capacity" with nodes from 0, after a line with the number
// of nodes. Prints the cut's value, or the sum of the tree's values, then the milliseconds to build the library's graph
// from the parsed edges and solve it. Usage: cut-peers NagamochiIbaraki|HaoOrlin|GomoryHu FILE
#include <lemon/gomory_hu.h>
#include <lemon/hao_orlin.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

using Graph = lemon::SmartGraph;
using Digraph = lemon::SmartDigraph;

struct Line {
  int tail, head;
  long capacity;
};

template <class Method> static long globalCut(Method &&method) {
  method.run();
  return method.minCutValue();
}

static long solveOneWay(int nodes, const std::vector<Line> &lines) {
  Digraph graph;
  graph.reserveNode(nodes);
  graph.reserveArc(lines.size());
  for (int node = 0; node < nodes; node++) graph.addNode();
  for (const Line &line : lines) graph.addArc(graph.nodeFromId(line.tail), graph.nodeFromId(line.head));
  Digraph::ArcMap<long> capacity(graph);
  for (size_t arc = 0; arc < lines.size(); arc++) capacity[graph.arcFromId(arc)] = lines[arc].capacity;
  return globalCut(lemon::HaoOrlin<Digraph, Digraph::ArcMap<long>>(graph, capacity));
}

static long solveTwoWay(int nodes, const std::vector<Line> &lines, bool wantsTree) {
  Graph graph;
  graph.reserveNode(nodes);
  graph.reserveEdge(lines.size());
  for (int node = 0; node < nodes; node++) graph.addNode();
  for (const Line &line : lines) graph.addEdge(graph.nodeFromId(line.tail), graph.nodeFromId(line.head));
  Graph::EdgeMap<long> capacity(graph);
  for (size_t edge = 0; edge < lines.size(); edge++) capacity[graph.edgeFromId(edge)] = lines[edge].capacity;
  if (!wantsTree) return globalCut(lemon::NagamochiIbaraki<Graph, Graph::EdgeMap<long>>(graph, capacity));
  lemon::GomoryHu<Graph, Graph::EdgeMap<long>> tree(graph, capacity);
  tree.run();
  long total = 0;
  for (Graph::NodeIt node(graph); node != lemon::INVALID; ++node)
    if (tree.predNode(node) != lemon::INVALID) total += tree.predValue(node);
  return total;
}

int main(int count, char **arguments) {
  FILE *file = count == 3 ? fopen(arguments[2], "r") : nullptr;
  int nodes;
  if (!file || fscanf(file, "%d", &nodes) != 1)
    return fputs("Usage: cut-peers NagamochiIbaraki|HaoOrlin|GomoryHu FILE\n", stderr), 2;
  std::vector<Line> lines;
  for (Line line; fscanf(file, "%d %d %ld", &line.tail, &line.head, &line.capacity) == 3;) lines.push_back(line);
  std::string method = arguments[1];
  auto start = std::chrono::steady_clock::now();
  long value = method == "HaoOrlin" ? solveOneWay(nodes, lines) : solveTwoWay(nodes, lines, method == "GomoryHu");
  std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  printf("%ld %.3f\n", value, time.count());
}
