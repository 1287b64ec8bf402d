#pragma once

#include <exactpath/limits.hpp>
#include <string>
#include <vector>

namespace exactpath {

/// The path as messages show it.
std::string display_name(const std::string& path);

/// One spelling for all paths to a file.
std::string identity_of(const std::string& path);

/// The bytes of a file, or of standard input for "-". Throws InputError.
std::string read_file(const std::string& path, long most_bytes = Limits().bytes);

/// Writes a file whole or not at all, compressed if its name ends in .gz or .bz2. Throws
/// OutputError.
void write_file(const std::string& path, const std::vector<std::string>& pieces);
void write_file(const std::string& path, std::string content);

/// Throws the OutputError that `write_file` is sure to throw, so that no work is done in vain.
void require_writable(const std::string& path);

}  // namespace exactpath
