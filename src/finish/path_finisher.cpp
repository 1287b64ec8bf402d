#include "finish/path_finisher.hpp"

#include "finish/rounding.hpp"

namespace exactpath {

Estimate PathFinisher::estimate_from(const Iterate<Rational>& point) const {
  Estimate estimate;
  estimate.x = [&](int j) { return point.x[j]; };
  estimate.y = [&](int i) { return point.y[i]; };
  double least_x = 0;
  estimate.log2_y_room.assign(form_.rows(), 0);
  for (int j = 0; j < point.size(); ++j) {
    estimate.log2_x_room.push_back(log2_abs(point.x[j]));
    if (face_.places[j] == Place::inside) {
      least_x = std::min(least_x, estimate.log2_x_room[j]);
      continue;
    }
    for (const int p : form_.a.positions(j)) {
      double& room = estimate.log2_y_room[form_.a.index[p]];
      room = std::min(room, log2_abs(point.s[j]) - log2_abs(form_.a.value[p]));
    }
  }
  estimate.log2_x_grain.assign(point.size(), least_x);
  estimate.log2_y_grain = estimate.log2_y_room;
  estimate.log2_epsilon = 2 * log2_abs(point.gap() / first_gap_) - 64;
  return estimate;
}

std::optional<Iterate<Rational>> PathFinisher::offer(const Iterate<Rational>& point,
                                                     const Accept& accept) {
  constexpr double kWellApart = -3;
  constexpr double kFarApart = -10;
  const double fall = log2_abs(point.gap() / reference_.gap());
  if (fall <= kWellApart) {
    Face guess{Goal::optimum, std::vector<Place>(point.size())};
    for (int j = 0; j < point.size(); ++j) {
      guess.places[j] = point.x[j] * reference_.s[j] > point.s[j] * reference_.x[j]
                            ? Place::inside
                            : Place::at_zero;
    }
    settled_ = guess == face_ || fall <= kFarApart;
    face_ = std::move(guess);
    reference_ = point;
  }
  if (!settled_ || (target_gap_ && point.gap() > *target_gap_)) return std::nullopt;
  settled_ = false;

  std::optional<Iterate<Rational>> optimum;
  round_onto_face(form_, face_, estimate_from(point), primes_++, budget_, [&](Certificate pair) {
    if (!is_optimal_pair(form_, pair.primal, pair.dual)) return false;
    std::vector<Rational> s = reduced_costs(form_, pair.dual);
    optimum = {std::move(pair.primal), std::move(pair.dual), std::move(s)};
    if (!accept(*optimum)) optimum.reset();
    return optimum.has_value();
  });
  return optimum;
}

}  // namespace exactpath
