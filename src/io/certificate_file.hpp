#pragma once

#include <exactpath/io.hpp>

#include "io/source.hpp"

namespace exactpath {

Certificate read_certificate(const Model& model, const Source& source);

void write_certificate(const Model& model, const Certificate& certificate, const std::string& path,
                       int threads);

}  // namespace exactpath
