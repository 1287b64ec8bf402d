#pragma once

namespace exactpath::cli {

/// Settings of the whole process, which a library must leave alone.
void prepare_process();

}  // namespace exactpath::cli
