// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_FORMAT_H
#define ALPHA_TOOL_FORMAT_H

#include "formats/Frame.h"

#include <string>
#include <string_view>

namespace alpha_tool {

// An input format: its names, the tests that recognise its files, and its reader.
struct Format
{
  bool is_table() const { return read == nullptr; }

  std::string_view name;
  std::string_view aliases;       // between blanks, as are the extensions
  std::string_view extensions;    // that decide if the content does not
  bool (*is_binary)(const File&); // whether it is a file of this format that is no text
  bool (*is_text)(const File&);
  void (*read)(const Reading&);
};

// Returns the format with this name or alias, or null.
const Format* find_format(std::string_view name);

// Returns "table, xyz, ...", for the help.
std::string format_names();

// Unpacks the file, recognises its format unless the options name it, and decodes it if it is text. What is
// known to be no table and cannot be read is refused by name.
const Format& prepare(File& file, const Read_options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_FORMAT_H
