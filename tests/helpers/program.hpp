#pragma once

#include <sys/types.h>

#include "helpers/testing.hpp"

namespace exactpath::testing {

struct Outcome {
  int exit_code = 0;
  std::string out;
  std::string err;
};

/// A run of the exactpath program, whose standard input stays open until `finish`.
class Program {
 public:
  explicit Program(std::vector<std::string> arguments);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program();

  /// Returns once the program has taken all but a pipe's worth.
  void feed(std::string_view input) const;
  /// Lowers one of its RLIMIT_ resources.
  void cap(int resource, unsigned long most) const;
  void send_signal(int signal) const;
  Outcome wait();
  /// Closes the input, and waits.
  Outcome finish();

 private:
  Scratch scratch_;
  pid_t process_ = 0;
  int input_ = -1;
};

Outcome run_program(std::vector<std::string> arguments, std::string_view input = "");

/// Runs a command from PATH in that folder.
Outcome run_in(const Scratch& folder, const std::vector<std::string>& words);

}  // namespace exactpath::testing
