// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Frame.h"

namespace alpha_tool {

void Reading::emit_part(Frame& frame) const
{
  Frame part = frame;
  const auto split = [](auto& front, auto& back, std::size_t per_row) {
    if(front.empty())
      return;
    front.resize(front.size() - per_row);
    back.erase(back.begin(), back.begin() + std::ptrdiff_t(front.size()));
  };
  split(part.values, frame.values, frame.width);
  split(part.lines, frame.lines, 1);
  split(part.atoms, frame.atoms, 1);
  split(part.ids, frame.ids, 1);
  if(frame.first_values.empty())
    frame.first_values.assign(part.values.begin(), part.values.begin() + std::ptrdiff_t(frame.width));
  frame.first = part.end();
  part.is_continued = true;
  emit(std::move(part));
  release_mapped_pages();
}

} // namespace alpha_tool
