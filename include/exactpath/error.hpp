#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace exactpath {

/// The base of the library's exceptions. Thrown as it is for a misuse, such as dividing by zero.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A file that cannot be read. `what()` is "FILE:LINE: CAUSE", without the line where none applies.
class InputError : public Error {
 public:
  InputError(const std::string& file, std::size_t line, const std::string& cause)
      : Error(file + (line > 0 ? std::string(":").append(std::to_string(line)) : "") + ": " +
              cause),
        line_(line) {}

  /// Counted from 1; 0 when the fault is not on one line.
  [[nodiscard]] std::size_t line() const noexcept { return line_; }

 private:
  std::size_t line_;
};

/// A run that would pass one of its Limits.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// A file that cannot be written. Whatever stood at its path is untouched.
class OutputError : public Error {
 public:
  OutputError(const std::string& file, const std::string& cause) : Error(file + ": " + cause) {}
};

/// A fault of exactpath itself, caught by one of its own checks. No answer is given.
class InternalError : public Error {
 public:
  explicit InternalError(const std::string& cause) : Error("internal error: " + cause) {}
};

}  // namespace exactpath
