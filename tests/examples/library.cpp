#include <exactpath/exactpath.hpp>
#include <iostream>

int main() {
  using namespace exactpath;
  Model model;
  const int x = model.add_column("x", 2);  // Cost 2, and x >= 0.
  const int y = model.add_column("y", Rational("0.9"), 0, 5);
  model.add_row("band", 4, {{x, 3}, {y, 1}}, 9);

  const Certificate answer = solve(model).certificate;
  std::cout << to_string(answer.status) << ' ' << answer.objective << '\n';  // optimal 8/3
  return verify(model, answer).accepted() ? 0 : 1;
}
