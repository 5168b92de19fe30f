// Times pagmo on a shifted function. Prints the seconds and the error of a mean run.
// Arguments: de, pso or cma-es; sphere or rastrigin; the box's upper bound; individuals; evaluations; the optimum's coordinates.
#include <chrono>
#include <cmath>
#include <iostream>
#include <string>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/population.hpp>

using pagmo::vector_double;

struct Shifted {
  vector_double optimum;
  double bound = 0;
  bool ripples = false;

  vector_double fitness(const vector_double &x) const {
    double sum = 0;
    for (std::size_t i = 0; i < x.size(); i++) {
      double z = x[i] - optimum[i];
      sum += z * z + (ripples ? 10 * (1 - std::cos(2 * M_PI * z)) : 0);
    }
    return {sum};
  }

  std::pair<vector_double, vector_double> get_bounds() const {
    return {vector_double(optimum.size(), -bound), vector_double(optimum.size(), bound)};
  }
};

// The settings are obbo's. Tolerances of 0 make each run spend its whole budget.
static pagmo::algorithm algorithm(const std::string &name, unsigned generations, unsigned seed) {
  if (name == "de") {
    return pagmo::algorithm{pagmo::de(generations, 0.5, 0.9, 7, 0, 0, seed)};
  }
  if (name == "pso") {
    return pagmo::algorithm{pagmo::pso(generations, 0.7298, 2.05, 2.05, 0.5, 5, 1, 4, false, seed)};
  }
  return pagmo::algorithm{pagmo::cmaes(generations, -1, -1, -1, -1, 0.2, 0, 0, false, true, seed)};
}

int main(int count, char **arguments) {
  Shifted function{{}, std::stod(arguments[3]), std::string(arguments[2]) == "rastrigin"};
  for (int i = 6; i < count; i++) {
    function.optimum.push_back(std::stod(arguments[i]));
  }
  unsigned individuals = std::stoul(arguments[4]);
  unsigned generations = std::stoul(arguments[5]) / individuals - 1;
  auto start = std::chrono::steady_clock::now();
  std::chrono::duration<double> spent{};
  double errors = 0;
  unsigned runs = 0;
  for (; spent.count() < 1; runs++) {
    pagmo::population first(function, individuals, runs);
    errors += algorithm(arguments[1], generations, runs).evolve(first).champion_f()[0];
    spent = std::chrono::steady_clock::now() - start;
  }
  std::cout << spent.count() / runs << " " << errors / runs << "\n";
}
