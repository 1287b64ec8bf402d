#include "linalg/supernodal_ldl.hpp"

#include <thread>

#include "linalg/vector.hpp"
#include "number/big_float.hpp"
#include "number/parallel.hpp"

namespace exactpath {
namespace {

constexpr double kFlopsWorthAThread = 1e7;
/// Below this many values, a panel is not worth copying its part of a vector for.
constexpr int kSmallPanel = 48;

}  // namespace

template <Scalar T>
SupernodalLdl<T>::SupernodalLdl(const Supernodes& shape, std::vector<bool> negative,
                                const Budget& budget)
    : shape_(shape),
      budget_(budget),
      negative_(std::move(negative)),
      noise_(epsilon_to_the<T>(0.96)),
      values_(shape.storage),
      pivots_(shape.size),
      inverse_pivots_(shape.size),
      gathered_(shape.tallest),
      finished_(shape.panels.size()) {
  const double work = (shape.flops + 100.0 * static_cast<double>(shape.storage)) *
                      (std::is_same_v<T, double> ? 1 : 8);
  const bool parallel = kIsHardware<T> && budget.threads() > 1 && work > kFlopsWorthAThread;
  workspaces_.assign(parallel ? 2 : 1,
                     {std::vector<int>(shape.size), std::vector<int>(shape.tallest),
                      std::vector<T>(shape.tallest), std::vector<T>(Supernodes::kWidest)});
}

template <Scalar T>
void SupernodalLdl<T>::factor(const Assembler& assemble) {
  for (std::atomic<bool>& flag : finished_) flag.store(false, std::memory_order_relaxed);
  next_task_ = 0;
  run_both(
      workspaces_.size() > 1, [&] { work(assemble, workspaces_.front()); },
      [&] { work(assemble, workspaces_.back()); });
}

/// Left-looking: a panel gathers its updates in a fixed order, so any thread may compute it.
template <Scalar T>
void SupernodalLdl<T>::work(const Assembler& assemble, Workspace& workspace) try {
  for (int t = next_task_++; t < size_of(shape_.tasks); t = next_task_++) {
    if (shape_.flops > 1e6) budget_.check();
    for (int s = shape_.tasks[t].begin; s < shape_.tasks[t].end; ++s) {
      const Supernodes::Panel& panel = shape_.panels[s];
      const int* rows = shape_.rows_of(panel);
      T* values = &values_[panel.values];
      for (int r = 0; r < panel.height; ++r) workspace.place[rows[r]] = r;
      std::fill_n(values, static_cast<std::size_t>(panel.height) * panel.width, T(0));
      assemble(panel, values, workspace.place.data());
      with_vectors<T>([&] {
        for (int c = 0; c < panel.width; ++c) {
          workspace.magnitude[c] = abs(values[c * (panel.height + 1L)]);
        }
        gather_updates(s, workspace);
        factor_panel(panel, workspace);
      });
      finished_[s].store(true, std::memory_order_release);
    }
  }
} catch (...) {
  abandoned_ = true;
  throw;
}

template <Scalar T>
void SupernodalLdl<T>::wait_for(int panel) const {
  for (int spins = 0; !finished_[panel].load(std::memory_order_acquire); ++spins) {
    if (abandoned_) throw Stopped();
    if (spins > 2000) std::this_thread::yield();
  }
}

template <Scalar T>
void SupernodalLdl<T>::gather_updates(int target, Workspace& workspace) {
  const Supernodes::Panel& panel = shape_.panels[target];
  for (int u = shape_.update_start[target]; u < shape_.update_start[target + 1]; ++u) {
    const Supernodes::Update& update = shape_.updates[u];
    const Supernodes::Panel& source = shape_.panels[update.source];
    const int* rows = shape_.rows_of(source) + update.begin;
    const int count = source.height - update.begin;
    for (int r = 0; r < count; ++r) workspace.relative[r] = workspace.place[rows[r]];
    wait_for(update.source);
    if constexpr (!kIsHardware<T>) budget_.check();
    apply({&values_[source.values + update.begin], source.height, &pivots_[source.first], count,
           update.end - update.begin, source.width, &values_[panel.values], panel.height,
           workspace.relative.data()},
          workspace);
  }
}

template <Scalar T>
void SupernodalLdl<T>::apply(const PanelUpdate<T>& update, Workspace& workspace) {
  if constexpr (kIsHardware<T>) {
    if (update.depth >= 3 && update.columns >= 2 && update.rows >= 8) return apply_in_tiles(update);
  }
  apply_plainly(update, workspace.scratch.data());
}

template <Scalar T>
void SupernodalLdl<T>::factor_panel(const Supernodes::Panel& panel, Workspace& workspace) {
  constexpr int kBlock = 8;
  const std::ptrdiff_t height = panel.height;
  T* values = &values_[panel.values];
  T* pivots = &pivots_[panel.first];
  for (int left = 0; left < panel.width; left += kBlock) {
    const int right = std::min(left + kBlock, panel.width);
    if (left > 0) {
      if (left == kBlock) {
        std::iota(workspace.relative.begin(), workspace.relative.begin() + height, 0);
      }
      apply({values + left, height, pivots, panel.height - left, right - left, left, values, height,
             &workspace.relative[left]},
            workspace);
    }
    for (int c = left; c < right; ++c) {
      T* column = values + c * height;
      for (int k = left; k < c; ++k) {
        const T* earlier = values + k * height;
        const T factor = -earlier[c] * pivots[k];
        for (int r = c; r < height; ++r) accumulate_product(column[r], factor, earlier[r]);
      }
      pivots[c] = safe_pivot(panel.first + c, column[c], workspace.magnitude[c]);
      const T inverse = inverse_pivots_[panel.first + c] = T(1) / pivots[c];
      for (int r = c + 1; r < height; ++r) column[r] *= inverse;
    }
  }
}

template <Scalar T>
T SupernodalLdl<T>::safe_pivot(int k, const T& pivot, const T& magnitude) const {
  if ((negative_[k] ? -pivot : pivot) > noise_ * magnitude) return pivot;
  // A huge pivot sets the row's unknown to zero, and keeps its noise from the rows that follow.
  const T size = magnitude > T(0) && noise_ > T(0) ? magnitude / noise_ : T(1);
  return negative_[k] ? -size : size;
}

template <Scalar T>
void SupernodalLdl<T>::solve(std::vector<T>& b) const {
  with_vectors<T>([&] {
    solve_lower(b);
    for (int k = 0; k < shape_.size; ++k) b[k] *= inverse_pivots_[k];
    solve_upper(b);
  });
}

template <Scalar T>
void SupernodalLdl<T>::solve_lower(std::vector<T>& x) const {
  for (const Supernodes::Panel& panel : shape_.panels) {
    const int* rows = shape_.rows_of(panel);
    const T* column = &values_[panel.values];
    const int height = panel.height;
    if (panel.width == 1 || panel.width * height < kSmallPanel) {
      for (int c = 0; c < panel.width; ++c, column += height) {
        const T value = -x[panel.first + c];
        for (int r = c + 1; r < height; ++r) accumulate_product(x[rows[r]], value, column[r]);
      }
      continue;
    }
    T* part = gathered_.data();
    for (int r = 0; r < height; ++r) part[r] = x[rows[r]];
    for (int c = 0; c < panel.width; ++c, column += height) {
      const T value = -part[c];
      for (int r = c + 1; r < height; ++r) accumulate_product(part[r], value, column[r]);
    }
    for (int r = 0; r < height; ++r) x[rows[r]] = part[r];
  }
}

template <Scalar T>
void SupernodalLdl<T>::solve_upper(std::vector<T>& x) const {
  for (auto panel = shape_.panels.rbegin(); panel != shape_.panels.rend(); ++panel) {
    const int* rows = shape_.rows_of(*panel);
    const int height = panel->height;
    const T* column = &values_[panel->values] + static_cast<std::size_t>(panel->width) * height;
    if (panel->width == 1 || panel->width * height < kSmallPanel) {
      for (int c = panel->width - 1; c >= 0; --c) {
        column -= height;
        T sum = 0;
        for (int r = height - 1; r > c; --r) accumulate_product(sum, column[r], x[rows[r]]);
        x[panel->first + c] -= sum;
      }
      continue;
    }
    T* part = gathered_.data();
    for (int r = 0; r < height; ++r) part[r] = x[rows[r]];
    for (int c = panel->width - 1; c >= 0; --c) {
      column -= height;
      part[c] -= sum_of<T>(c + 1, height, [&](int r) -> T { return column[r] * part[r]; });
      x[panel->first + c] = part[c];
    }
  }
}

#define INSTANTIATE(T) template class SupernodalLdl<T>;
EXACTPATH_FOR_EACH_SCALAR(INSTANTIATE)

}  // namespace exactpath
