// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Cif_block.h"

#include "errors.h"
#include "io/numbers.h"

#include <gemmi/cif.hpp>

#include <algorithm>
#include <cmath>

namespace alpha_tool {

std::vector<std::string> Cif_block::values(std::initializer_list<std::string_view> tags) const
{
  std::vector<std::string> result;
  for(const std::string_view dotted : tags)
    for(const char separator : {'.', '_'}) {
      std::string tag(dotted);
      std::replace(tag.begin(), tag.end(), '.', separator);
      for(const std::string& value : m_block->find_values(tag))
        result.push_back(gemmi::cif::as_string(value));
      if(!result.empty())
        return result;
    }
  return result;
}

std::string Cif_block::value(std::initializer_list<std::string_view> tags) const
{
  const std::vector<std::string> all = values(tags);
  return all.empty() ? "" : all[0];
}

void for_each_cif_block(const File& file, const std::function<void(const Cif_block&)>& visit)
{
  gemmi::cif::Document document;
  try {
    // Unlike read_memory, this takes blocks of one name and repeated tags, which real files have.
    tao::pegtl::memory_input<> input(file.bytes.data(), file.bytes.size(), "CIF");
    gemmi::cif::parse_input(document, input);
  } catch(const std::bad_alloc&) {
    throw;
  } catch(const std::exception& error) {
    const std::string_view message = error.what();
    throw File_error(file.name, "the CIF is malformed or cut short: " +
                                    quote(message.substr(0, message.find('\n')), 120));
  }
  for(gemmi::cif::Block& block : document.blocks)
    visit(Cif_block(block));
}

double cif_number(std::string_view text, const std::string& file, const std::string& what)
{
  const std::optional<double> value = parse_number(text.substr(0, text.find('(')));
  if(!value || !std::isfinite(*value))
    throw File_error(file, what + ": " + describe_bad_number(text));
  return *value;
}

} // namespace alpha_tool
