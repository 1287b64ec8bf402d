#include "linalg/modular_lu.hpp"

namespace exactpath {

ModularLu ModularLu::transposed() const {
  return {columns, rows, exactpath::transposed(upper), inverse_diagonal,
          exactpath::transposed(lower)};
}

void ModularLu::solve(const PrimeField& field, std::vector<Residue>& b) const {
  const auto eliminate = [&](const SparseMatrix<Residue>& triangle, int k) {
    const int at = triangle.start[k];
    const int count = triangle.length(k);
    if (count == 0) return;
    b[k] =
        field.subtract(b[k], field.dot(&triangle.value[at], &triangle.index[at], count, b.data()));
  };
  for (int k = 0; k < rank(); ++k) eliminate(lower, k);
  for (int k = rank() - 1; k >= 0; --k) {
    b[k] = field.multiply(inverse_diagonal[k], b[k]);
    eliminate(upper, k);
  }
}

}  // namespace exactpath
