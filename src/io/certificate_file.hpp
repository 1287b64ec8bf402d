#pragma once

#include <exactpath/io.hpp>

#include "io/source.hpp"

namespace exactpath {

Certificate read_certificate(const Model& model, const Source& source);

std::string certificate_text(const Model& model, const Certificate& certificate, int threads = 1);

}  // namespace exactpath
