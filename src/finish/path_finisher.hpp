#pragma once

#include <functional>
#include <optional>

#include "finish/face.hpp"
#include "path/iterate.hpp"
#include "reduce/pure_form.hpp"

namespace exactpath {

/// Ends a run of a paper's algorithm: it guesses the optimal face from the feasible iterates, and
/// rounds onto it. Between two iterates whose gaps are well apart, x_j shrinks less than s_j
/// exactly if it stays positive.
class PathFinisher {
 public:
  using Accept = std::function<bool(const Iterate<Rational>&)>;

  /// It tries nothing while the gap is above `target_gap`.
  PathFinisher(const PureForm& form, Iterate<Rational> start, std::optional<Rational> target_gap,
               const Budget& budget)
      : form_(form),
        budget_(budget),
        target_gap_(std::move(target_gap)),
        reference_(std::move(start)),
        first_gap_(reference_.gap()) {}

  /// An exactly optimal pair that `accept` takes, if this iterate leads to one.
  std::optional<Iterate<Rational>> offer(const Iterate<Rational>& point, const Accept& accept);

 private:
  [[nodiscard]] Estimate estimate_from(const Iterate<Rational>& point) const;

  const PureForm& form_;
  const Budget& budget_;
  std::optional<Rational> target_gap_;
  Iterate<Rational> reference_;
  Rational first_gap_;
  Face face_;
  bool settled_ = false;
  int primes_ = 0;
};

}  // namespace exactpath
