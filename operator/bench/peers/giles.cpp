// The native baseline: Giles' adaptive algorithm with known rates, on one core, with a routine per payoff and the
// standard library's generator. The schemes are those of the gbm model.
//   giles PAYOFF RMSE SEEDS    prints an estimate and a count of fine steps for each seed from 1 to SEEDS
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace {

constexpr double spot = 100, strike = 100, rate = 0.05, sigma = 0.2, barrier = 85;
const double discount = std::exp(-rate);

std::mt19937_64 engine;
std::normal_distribution<double> normal;
std::exponential_distribution<double> exponential;

struct Level {
  int steps;
  double h, root;
  double samples = 0, sum = 0, squares = 0;

  explicit Level(int level) : steps(1 << level), h(1.0 / steps), root(std::sqrt(h)) {}
  double increment() const { return root * normal(engine); }
};

double milstein(double s, double h, double dw) {
  return s * (1 + rate * h + sigma * dw + 0.5 * sigma * sigma * (dw * dw - h));
}

double call(double s) { return discount * std::max(s - strike, 0.0); }

// Each routine returns one sample of fine minus coarse.

double european(const Level &l) {
  if (l.steps == 1) return call(milstein(spot, 1, l.increment()));
  double fine = spot, coarse = spot;
  for (int n = 0; n < l.steps; n += 2) {
    double a = l.increment(), b = l.increment();
    fine = milstein(milstein(fine, l.h, a), l.h, b);
    coarse = milstein(coarse, 2 * l.h, a + b);
  }
  return call(fine) - call(coarse);
}

double asian(const Level &l) {
  auto bridge = [&] { return l.h * l.increment() * std::sqrt(1.0 / 12); };
  auto area = [](double &s, double h, double dw, double under) {
    double from = s;
    s = milstein(s, h, dw);
    return h * (from + s) / 2 + sigma * from * under;
  };
  double fine = spot, coarse = spot, fineArea = 0, coarseArea = 0;
  if (l.steps == 1) return call(area(fine, 1, l.increment(), bridge()));
  for (int n = 0; n < l.steps; n += 2) {
    double a = l.increment(), b = l.increment(), underA = bridge(), underB = bridge();
    fineArea += area(fine, l.h, a, underA);
    fineArea += area(fine, l.h, b, underB);
    coarseArea += area(coarse, 2 * l.h, a + b, underA + underB + l.h * (a - b) / 2);
  }
  return call(fineArea) - call(coarseArea);
}

// For payoffs that look at the Brownian bridge over each fine step.
template <class Watch>
double bridged(const Level &l) {
  Watch onFine, onCoarse;
  double fine = spot, coarse = spot;
  auto step = [&](double dw, double detail) {
    double from = fine;
    fine = milstein(from, l.h, dw);
    onFine.see(from, fine, sigma * sigma * from * from * l.h, detail);
  };
  if (l.steps == 1) {
    step(l.increment(), Watch::draw());
    return onFine.pay(fine);
  }
  for (int n = 0; n < l.steps; n += 2) {
    double a = l.increment(), b = l.increment(), detailA = Watch::draw(), detailB = Watch::draw();
    step(a, detailA);
    step(b, detailB);
    double from = coarse, variance = sigma * sigma * from * from * l.h;
    coarse = milstein(from, 2 * l.h, a + b);
    double middle = (from + coarse + sigma * from * (a - b)) / 2;
    onCoarse.see(from, middle, variance, detailA);
    onCoarse.see(middle, coarse, variance, detailB);
  }
  return onFine.pay(fine) - onCoarse.pay(coarse);
}

struct Lookback {
  double least = spot;
  static double draw() { return exponential(engine); }
  void see(double from, double to, double variance, double detail) {
    least = std::min(least, (from + to - std::sqrt((to - from) * (to - from) + 2 * variance * detail)) / 2);
  }
  double pay(double s) const { return discount * (s - least); }
};

struct Barrier {
  double survival = 1;
  static double draw() { return 0; }
  void see(double from, double to, double variance, double) {
    survival *= 1 - std::exp(-2 * std::max(from - barrier, 0.0) * std::max(to - barrier, 0.0) / variance);
  }
  double pay(double s) const { return survival * call(s); }
};

double digital(const Level &l) {
  auto pay = [&](double s, double drift) {
    return discount * strike * 0.5 * std::erfc((strike - s * (1 + drift)) / (sigma * s * l.root * std::sqrt(2.0)));
  };
  if (l.steps == 1) return pay(spot, rate);
  double fine = spot, coarse = spot;
  for (int n = 2; n < l.steps; n += 2) {
    double a = l.increment(), b = l.increment();
    fine = milstein(milstein(fine, l.h, a), l.h, b);
    coarse = milstein(coarse, 2 * l.h, a + b);
  }
  double a = l.increment();
  return pay(milstein(fine, l.h, a), rate * l.h) - pay(coarse, 2 * rate * l.h + sigma * a);
}

template <double (*routine)(const Level &)>
void sample(Level &level, long count) {
  double sum = 0, squares = 0;
  for (long n = 0; n < count; n++) {
    double value = routine(level);
    sum += value;
    squares += value * value;
  }
  level.samples += count;
  level.sum += sum;
  level.squares += squares;
}

struct Problem {
  void (*sample)(Level &, long);
  double beta;  // α and γ are 1
};

// A quarter of the squared error goes to the bias.
void estimate(const Problem &problem, double rmse) {
  std::vector<Level> levels{Level(0), Level(1), Level(2)};
  std::vector<double> more(3, 200), means, variances;
  auto allocate = [&] {
    double total = 0;
    for (size_t l = 0; l < levels.size(); l++) total += std::sqrt(variances[l] * levels[l].steps);
    bool settled = true;
    more.resize(levels.size());
    for (size_t l = 0; l < levels.size(); l++) {
      double wanted = std::sqrt(variances[l] / levels[l].steps) * total / (0.75 * rmse * rmse);
      more[l] = std::ceil(std::max(0.0, wanted - levels[l].samples));
      settled &= more[l] <= 0.01 * levels[l].samples;
    }
    return settled;
  };
  while (*std::max_element(more.begin(), more.end()) > 0) {
    means.clear();
    variances.clear();
    for (size_t l = 0; l < levels.size(); l++) {
      problem.sample(levels[l], more[l]);
      double mean = levels[l].sum / levels[l].samples;
      double variance = std::max(0.0, levels[l].squares / levels[l].samples - mean * mean);
      means.push_back(std::max(std::abs(mean), l < 2 ? 0 : means[l - 1] / 4));
      variances.push_back(std::max(variance, l < 2 ? 0 : variances[l - 1] / std::exp2(problem.beta + 1)));
    }
    size_t finest = levels.size() - 1;
    double bias = std::max({means[finest], means[finest - 1] / 2, finest > 2 ? means[finest - 2] / 4 : 0});
    if (allocate() && bias > rmse / 2) {
      levels.emplace_back(finest + 1);
      variances.push_back(variances[finest] / std::exp2(problem.beta));
      allocate();
    }
  }
  double mean = 0, steps = 0;
  for (const Level &level : levels) {
    mean += level.sum / level.samples;
    steps += level.samples * level.steps;
  }
  std::printf("%.9g %.0f\n", mean, steps);
}

}  // namespace

int main(int argc, char **argv) {
  const std::map<std::string, Problem> problems{{"european", {sample<european>, 2}},
                                                {"asian", {sample<asian>, 2}},
                                                {"lookback", {sample<bridged<Lookback>>, 2}},
                                                {"digital", {sample<digital>, 1.5}},
                                                {"barrier", {sample<bridged<Barrier>>, 1.5}}};
  if (argc != 4 || !problems.count(argv[1])) {
    std::fputs("usage: giles european|asian|lookback|digital|barrier RMSE SEEDS\n", stderr);
    return 2;
  }
  for (int seed = 1; seed <= std::stoi(argv[3]); seed++) {
    engine.seed(seed);
    estimate(problems.at(argv[1]), std::stod(argv[2]));
  }
}
