#include "linalg/panel_update.hpp"

#include <algorithm>
#include <array>

#include "linalg/supernodes.hpp"

namespace exactpath {
namespace {

/// A few numbers side by side, laid out so that one loop over them is one vector instruction.
template <class T, int Count>
struct Strip;

template <int Count>
struct alignas(8 * Count) Strip<double, Count> {
  std::array<double, Count> values;

  [[nodiscard]] double get(int r) const { return values[r]; }
  void set(int r, double value) { values[r] = value; }
  template <bool Fused>
  void add_product(const Strip& a, double b) {
#pragma omp simd
    for (int r = 0; r < Count; ++r) {
      values[r] = Fused ? std::fma(a.values[r], b, values[r]) : a.values[r] * b + values[r];
    }
  }
};

template <int Count>
struct alignas(8 * Count) Strip<DoubleDouble, Count> {
  std::array<double, Count> high;
  std::array<double, Count> low;

  [[nodiscard]] DoubleDouble get(int r) const { return DoubleDouble::sum(high[r], low[r]); }
  void set(int r, DoubleDouble value) {
    high[r] = value.high;
    low[r] = value.low;
  }
  /// The low parts gather every rounding error, and `get` normalises once at the end.
  template <bool Fused>
  void add_product(const Strip& a, DoubleDouble b) {
    const double b_high = b.high;
    const double b_low = b.low;
#pragma omp simd
    for (int r = 0; r < Count; ++r) {
      const double product = a.high[r] * b_high;
      const double error = std::fma(
          a.high[r], b_low, std::fma(a.low[r], b_high, std::fma(a.high[r], b_high, -product)));
      const double total = high[r] + product;
      const double share = total - high[r];
      low[r] += ((high[r] - (total - share)) + (product - share)) + error;
      high[r] = total;
    }
  }
};

constexpr int kDeepest = Supernodes::kWidest;
constexpr int kTileWidth = 4;

template <class T, class Isa>
class Tiles {
 public:
  explicit Tiles(const PanelUpdate<T>& update) : u_(update) {}

  void apply() {
    pack_columns();
    for (int top = 0; top < u_.rows; top += kHeight) {
      const int height = std::min(kHeight, u_.rows - top);
      pack_rows(top, height);
      const int columns = std::min(u_.columns, top + height);
      for (int left = 0; left < columns; left += kTileWidth) {
        subtract(product(left), top, height, left);
      }
    }
  }

 private:
  static constexpr int kHeight = Isa::kLanes * (std::is_same_v<T, double> ? 2 : 1);
  using Column = Strip<T, kHeight>;
  using Tile = std::array<Column, kTileWidth>;

  void pack_columns() {
    for (int k = 0; k < u_.depth; ++k) {
      const T* source = u_.source + k * u_.source_height;
      for (int c = 0; c < u_.columns; ++c) scaled_[k][c] = source[c] * u_.pivots[k];
      for (int c = u_.columns; c % kTileWidth != 0; ++c) scaled_[k][c] = 0;
    }
  }

  void pack_rows(int top, int height) {
    for (int k = 0; k < u_.depth; ++k) {
      const T* source = u_.source + k * u_.source_height + top;
      if (height == kHeight) {
        for (int r = 0; r < kHeight; ++r) rows_[k].set(r, source[r]);
      } else {
        for (int r = 0; r < kHeight; ++r) rows_[k].set(r, r < height ? source[r] : T(0));
      }
    }
  }

  [[nodiscard]] Tile product(int left) const {
    Tile tile{};
    for (int k = 0; k < u_.depth; ++k) {
#pragma GCC unroll 4
      for (int c = 0; c < kTileWidth; ++c) {
        tile[c].template add_product<Isa::kFused>(rows_[k], scaled_[k][left + c]);
      }
    }
    return tile;
  }

  void subtract(const Tile& tile, int top, int height, int left) const {
    const int* place = u_.place + top;
    const bool contiguous = place[height - 1] - place[0] == kHeight - 1 && height == kHeight;
    for (int c = 0; c < std::min(kTileWidth, u_.columns - left); ++c) {
      T* target = u_.target + u_.place[left + c] * u_.target_height;
      if (contiguous) {
        T* run = target + place[0];
        for (int r = 0; r < kHeight; ++r) run[r] -= tile[c].get(r);
      } else {
        for (int r = 0; r < height; ++r) target[place[r]] -= tile[c].get(r);
      }
    }
  }

  const PanelUpdate<T> u_;
  std::array<Column, kDeepest> rows_;
  std::array<std::array<T, kDeepest>, kDeepest> scaled_;  // D L', for the target's columns.
};

template <class T>
void apply_with_best_vectors(const PanelUpdate<T>& update) {
  vectorised([&]<class Isa>(Isa /*isa*/) { Tiles<T, Isa>(update).apply(); });
}

}  // namespace

void apply_in_tiles(const PanelUpdate<double>& update) { apply_with_best_vectors(update); }
void apply_in_tiles(const PanelUpdate<DoubleDouble>& update) { apply_with_best_vectors(update); }

}  // namespace exactpath
