#include <algorithm>
#include <cmath>
#include <limits>

#include "linalg/count_lists.hpp"
#include "linalg/modular_lu.hpp"

namespace exactpath {
namespace {

class Elimination {
 public:
  Elimination(const PrimeField& field, const SparseMatrix<GuidedEntry>& a)
      : field_(field),
        rows_(a.rows),
        columns_(a.columns()),
        row_counts_(a.rows, a.columns()),
        column_counts_(a.columns(), a.rows),
        slot_(a.columns(), kNone) {
    multipliers_.rows = a.rows;
    pivot_rows_.rows = a.columns();
    std::vector<int> length(a.rows);
    for (const int i : a.index) ++length[i];
    for (int i = 0; i < a.rows; ++i) rows_[i].cells.reserve(length[i]);
    for (int j = 0; j < a.columns(); ++j) {
      columns_[j].reserve(a.length(j));
      for (const int p : a.positions(j)) {
        if (a.value[p].residue != 0) insert(a.index[p], j, a.value[p].residue, a.value[p].guide);
      }
      column_counts_.set(j, size_of(columns_[j]));
    }
    for (int i = 0; i < a.rows; ++i) row_counts_.set(i, size_of(rows_[i].cells));
  }

  ModularLu run(const Budget& budget) && {
    while (!row_counts_.empty()) {
      const Pivot pivot = choose_pivot();
      if (pivot.fill > 1000 || lu_.rank() % 1024 == 1023) budget.check();
      eliminate(pivot.row, pivot.slot);
    }
    lu_.lower = transposed(among_pivots(multipliers_, lu_.rows));
    lu_.upper = among_pivots(pivot_rows_, lu_.columns);
    return std::move(lu_);
  }

 private:
  static constexpr int kNone = -1;
  static constexpr int kCandidates = 4;
  static constexpr double kLeastShare = 1e-3;

  // Each cell and its link know where the other stands, so that either is removed at once.
  struct Cell {
    int column;
    int link;
    Residue residue;
    double guide;
  };
  struct Link {
    int row;
    int slot;
  };
  struct Row {
    std::vector<Cell> cells;
    double largest = -1;  // Of the guides; negative when it must be found again.
  };
  struct Pivot {
    int row = kNone;
    int slot = kNone;
    long fill = std::numeric_limits<long>::max();
    double share = 0;
  };

  void insert(int i, int j, Residue residue, double guide) {
    rows_[i].cells.push_back({j, size_of(columns_[j]), residue, guide});
    columns_[j].push_back({i, size_of(rows_[i].cells) - 1});
  }

  void unlink(const Cell& cell) {
    std::vector<Link>& links = columns_[cell.column];
    const Link moved = links[cell.link] = links.back();
    rows_[moved.row].cells[moved.slot].link = cell.link;
    links.pop_back();
  }

  void remove(int i, int slot) {
    std::vector<Cell>& cells = rows_[i].cells;
    unlink(Cell(cells[slot]));
    cells[slot] = cells.back();
    cells.pop_back();
    if (slot < size_of(cells)) columns_[cells[slot].column][cells[slot].link].slot = slot;
  }

  /// The size of a guide, relative to the largest in its row.
  double share(int i, int slot) {
    Row& row = rows_[i];
    if (row.largest < 0) {
      row.largest = 0;
      for (const Cell& cell : row.cells) row.largest = std::max(row.largest, std::abs(cell.guide));
    }
    const double ratio = std::abs(row.cells[slot].guide) / row.largest;
    return std::isnan(ratio) ? 1 : ratio;  // Where the guides fail, any pivot is still exact.
  }

  void consider(int i, int slot, Pivot& best) {
    const long fill =
        (std::ssize(rows_[i].cells) - 1) * (size_of(columns_[rows_[i].cells[slot].column]) - 1);
    if (fill > best.fill) return;
    const double size = share(i, slot);
    if (size >= kLeastShare && (fill < best.fill || size > best.share)) {
      best = {i, slot, fill, size};
    }
  }

  /// The least fill among a few of the shortest rows and columns (Zlatev, 1980).
  Pivot choose_pivot() {
    Pivot best;
    int candidates = 0;
    for (int count = 1;; ++count) {
      const auto enough = [&] {
        return best.row != kNone &&
               (best.fill <= (count - 1L) * (count - 1L) || ++candidates >= kCandidates);
      };
      for (int i = row_counts_.first(count); i != CountLists::kEnd; i = row_counts_.next(i)) {
        for (int slot = 0; slot < count; ++slot) consider(i, slot, best);
        if (enough()) return best;
      }
      for (int j = column_counts_.first(count); j != CountLists::kEnd;) {
        const int next = column_counts_.next(j);
        for (const Link& link : columns_[j]) consider(link.row, link.slot, best);
        // A column without a pivot rests until it changes, and does not slow every search.
        if (best.row == kNone) column_counts_.set(j, 0);
        if (enough()) return best;
        j = next;
      }
    }
  }

  void eliminate(int pivot_row, int pivot_slot) {
    const Cell pivot = rows_[pivot_row].cells[pivot_slot];
    const Residue inverse = field_.inverse(pivot.residue);
    remove(pivot_row, pivot_slot);
    for (int slot = 0; slot < size_of(rows_[pivot_row].cells); ++slot) {
      unlink(Cell(rows_[pivot_row].cells[slot]));
    }
    std::vector<Cell> source = std::move(rows_[pivot_row].cells);
    row_counts_.set(pivot_row, 0);
    for (int slot = 0; slot < size_of(source); ++slot) {
      Cell& cell = source[slot];
      cell.residue = field_.multiply(inverse, cell.residue);
      cell.guide /= pivot.guide;
      pivot_rows_.add(cell.column, cell.residue);
      slot_[cell.column] = slot;
    }

    while (!columns_[pivot.column].empty()) {
      const auto [i, slot] = columns_[pivot.column].back();
      const Cell lead = rows_[i].cells[slot];
      remove(i, slot);
      multipliers_.add(i, field_.multiply(inverse, lead.residue));
      if (!source.empty()) subtract_multiple(i, lead, source);
      if (!source.empty() || std::abs(lead.guide) >= rows_[i].largest) rows_[i].largest = -1;
      row_counts_.set(i, size_of(rows_[i].cells));
    }

    column_counts_.set(pivot.column, 0);
    for (const Cell& cell : source) {
      slot_[cell.column] = kNone;
      column_counts_.set(cell.column, size_of(columns_[cell.column]));
    }
    multipliers_.end_column();
    pivot_rows_.end_column();
    lu_.rows.push_back(pivot_row);
    lu_.columns.push_back(pivot.column);
    lu_.inverse_diagonal.push_back(inverse);
  }

  /// Row i -= lead * source.
  void subtract_multiple(int i, const Cell& lead, const std::vector<Cell>& source) {
    std::vector<Cell>& cells = rows_[i].cells;
    met_.assign(source.size(), 0);
    for (int slot = size_of(cells) - 1; slot >= 0; --slot) {
      Cell& cell = cells[slot];
      const int from = slot_[cell.column];
      if (from == kNone) continue;
      met_[from] = 1;
      cell.guide -= lead.guide * source[from].guide;
      cell.residue =
          field_.subtract(cell.residue, field_.multiply(lead.residue, source[from].residue));
      if (cell.residue == 0) remove(i, slot);
    }
    for (int from = 0; from < size_of(source); ++from) {
      if (met_[from] != 0) continue;
      const Cell& cell = source[from];
      insert(i, cell.column, field_.subtract(0, field_.multiply(lead.residue, cell.residue)),
             -lead.guide * cell.guide);
    }
  }

  /// Renumbers the rows of `a` by pivot, and drops the others.
  static SparseMatrix<Residue> among_pivots(const SparseMatrix<Residue>& a,
                                            const std::vector<int>& pivots) {
    std::vector<int> step(a.rows, kNone);
    for (int k = 0; k < size_of(pivots); ++k) step[pivots[k]] = k;
    SparseMatrix<Residue> result;
    result.rows = size_of(pivots);
    result.reserve(a.nonzeros());
    for (int k = 0; k < a.columns(); ++k) {
      for (const int p : a.positions(k)) {
        if (step[a.index[p]] != kNone) result.add(step[a.index[p]], a.value[p]);
      }
      result.end_column();
    }
    return result;
  }

  const PrimeField field_;
  std::vector<Row> rows_;
  std::vector<std::vector<Link>> columns_;
  CountLists row_counts_;
  CountLists column_counts_;
  std::vector<int> slot_;  // By column: its place in the pivot row.
  std::vector<unsigned char> met_;
  SparseMatrix<Residue> multipliers_;  // The columns of L.
  SparseMatrix<Residue> pivot_rows_;   // The rows of U.
  ModularLu lu_;
};

}  // namespace

ModularLu factor_modulo(const PrimeField& field, const SparseMatrix<GuidedEntry>& a,
                        const Budget& budget) {
  return Elimination(field, a).run(budget);
}

}  // namespace exactpath
