// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_FOREIGN_H
#define ALPHA_TOOL_FOREIGN_H

#include "io/Text.h"

namespace alpha_tool {

// Each throws a File_error that names the format, if the file is in one that the tool knows and does not
// read.
void refuse_foreign_binary(const File& file);
void refuse_foreign_text(const File& file);

} // namespace alpha_tool

#endif // ALPHA_TOOL_FOREIGN_H
