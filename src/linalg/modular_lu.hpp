#pragma once

#include <vector>

#include "linalg/sparse_matrix.hpp"
#include "number/prime_field.hpp"
#include "support/budget.hpp"

namespace exactpath {

/// A matrix entry seen twice. The residue says whether it is zero, with no tolerance. The double
/// says how large it is, which a residue cannot.
struct GuidedEntry {
  Residue residue = 0;  ///< Prepared.
  double guide = 0;
};

/// The LU factors, modulo a prime, of a largest nonsingular submatrix. Pivot k stands at
/// (rows[k], columns[k]), and the triangles are indexed by pivot.
struct ModularLu {
  std::vector<int> rows;
  std::vector<int> columns;
  // B = lower * diagonal * upper, both triangles with a unit diagonal that is not stored. Column k
  // of these matrices holds row k of its triangle. All residues are prepared.
  SparseMatrix<Residue> lower;
  std::vector<Residue> inverse_diagonal;
  SparseMatrix<Residue> upper;

  [[nodiscard]] int rank() const { return size_of(rows); }
  /// The factors of the transposed matrix.
  [[nodiscard]] ModularLu transposed() const;
  /// Overwrites b with the solution of Bx = b, both indexed by pivot.
  void solve(const PrimeField& field, std::vector<Residue>& b) const;
};

/// Markowitz elimination. Each pivot is among the larger guides of its row, so that a relative
/// change in the unknowns left over moves the chosen ones by little more.
ModularLu factor_modulo(const PrimeField& field, const SparseMatrix<GuidedEntry>& a,
                        const Budget& budget);

}  // namespace exactpath
