// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_CIF_BLOCK_H
#define ALPHA_TOOL_CIF_BLOCK_H

#include "io/Text.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace gemmi::cif {
struct Block;
}

namespace alpha_tool {

// A data block of a CIF file. This keeps gemmi's parser, which is slow to compile, in one place.
class Cif_block
{
public:
  explicit Cif_block(gemmi::cif::Block& block) : m_block(&block) {}

  // Returns the values of the first of these tags that the block has, without quotes; those that are unknown
  // are empty. A tag is given as in mmCIF, and found with an underscore in place of its dot too.
  std::vector<std::string> values(std::initializer_list<std::string_view> tags) const;

  // Returns the first of `values(tags)`, or "".
  std::string value(std::initializer_list<std::string_view> tags) const;

private:
  gemmi::cif::Block* m_block;
};

void for_each_cif_block(const File& file, const std::function<void(const Cif_block&)>& visit);

// Parses a number and drops its uncertainty, as in "1.25(3)". `what` is for the message.
double cif_number(std::string_view text, const std::string& file, const std::string& what);

} // namespace alpha_tool

#endif // ALPHA_TOOL_CIF_BLOCK_H
