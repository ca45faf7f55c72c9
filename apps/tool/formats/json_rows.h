// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_JSON_ROWS_H
#define ALPHA_TOOL_JSON_ROWS_H

#include "io/Text.h"

namespace alpha_tool {

// Whether the text starts a JSON array of arrays or of objects.
bool is_json_rows(const File& file);

// Rewrites a JSON array of arrays or objects as a table: a line for each item, under the objects' keys.
void turn_into_table(File& file);

} // namespace alpha_tool

#endif // ALPHA_TOOL_JSON_ROWS_H
