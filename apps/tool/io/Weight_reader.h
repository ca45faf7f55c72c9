// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_WEIGHT_READER_H
#define ALPHA_TOOL_WEIGHT_READER_H

#include "io/Point_file.h"
#include "io/Table.h"
#include "io/columns.h"

namespace alpha_tool {

// A file with one weight a line, which is read in step with the points.
class Weight_reader
{
public:
  Weight_reader(const std::string& path, const Table_options& options, bool is_streamed);
  Weight_reader(const Weight_reader&) = delete;
  Weight_reader& operator=(const Weight_reader&) = delete;

  // Replaces the weights of the next points. The last of these must end the file.
  void give_to(Point_file& points, bool is_last);

private:
  bool next_row();

  File m_file;
  Table m_table;
  Columns m_columns;
  std::size_t m_count = 0;
  bool m_has_ended = false;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_WEIGHT_READER_H
