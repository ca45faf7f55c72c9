// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_OPTIONS_H
#define ALPHA_TOOL_OPTIONS_H

#include "io/Point_file.h"

#include <limits>
#include <optional>
#include <string>

namespace alpha_tool {

class Job;

struct Options
{
  void (*command)(Job&) = nullptr;

  std::string input_path, output_path;
  Read_options read;
  double alpha = std::numeric_limits<double>::infinity();
  int threads = 0; // all cores
  bool summary = false, timings = false;

  int max_dimension = (std::numeric_limits<int>::max)();
  std::string method = "auto";
  bool intervals = false;
};

// Returns nothing if it has printed the help or the version. Throws a Usage_error.
std::optional<Options> parse_command_line(int argc, const char* const* argv);

} // namespace alpha_tool

#endif // ALPHA_TOOL_OPTIONS_H
