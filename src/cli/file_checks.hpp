#pragma once

#include <string>
#include <vector>
#include "cli/option_values.hpp"

namespace exactpath::cli {

/// Finds a bad path before the work, and keeps one file from overwriting another.
void require_sound_files(const std::vector<std::string>& inputs,
                         const std::vector<OptionText>& outputs);

}  // namespace exactpath::cli
