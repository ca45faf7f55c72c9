// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_GZIP_H
#define ALPHA_TOOL_GZIP_H

#include "io/Text.h"

namespace alpha_tool {

// Replaces the bytes of a gzip file by what they hold, and leaves any other file as it is.
void unpack_gzip(File& file);

} // namespace alpha_tool

#endif // ALPHA_TOOL_GZIP_H
