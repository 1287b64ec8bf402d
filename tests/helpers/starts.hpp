#pragma once

#include "helpers/testing.hpp"
#include "path/augmented_problem.hpp"
#include "path/parameters.hpp"

namespace exactpath::testing {

inline constexpr std::array kPaperAlgorithms{
    "short-step", "predictor-corrector", "wide", "potential",
    "generic",    "affine-scaling",      "kmy",  "iri-imai"};

/// A model in standard form, of full row rank, with a start whose products x_j s_j are `products`.
Model model_with_start(Random& random, int rows, const std::vector<Rational>& products);

/// Products with mean 1 that lie on the boundary of the neighbourhood, for n >= 4.
std::vector<Rational> boundary_products(const Neighbourhood& neighbourhood, int n);

StartedProblem started_problem(const Model& model);
StartedProblem started_problem(const std::string& path_in_project);

}  // namespace exactpath::testing
