// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_WORK_H
#define ALPHA_TOOL_WORK_H

#include "Options.h"

#include <string_view>

namespace alpha_tool {

// What the engine needs of its caller, which is a command or the Python module. A model of ProgressVisitor.
class Work
{
public:
  explicit Work(const Options& given) : options(given) {}
  virtual ~Work() = default;

  virtual bool progress(const char* phase, std::size_t done, std::size_t total) = 0;
  virtual void note(const std::string& text) = 0;
  virtual void end_phase(std::string_view /*name*/) {}

  const Options& options;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_WORK_H
