// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "io/track_formats.h"

#include <algorithm>
#include <cmath>

namespace alpha_tool {
namespace {

using Vector = std::array<double, 3>;

// The origin, and three edges that form a lower triangular matrix.
struct Box
{
  Vector shift(Vector p, const Vector& steps) const
  {
    for(int i = 0; i < 3; ++i)
      for(int j = 0; j <= i; ++j)
        p[j] += steps[i] * edges[i][j];
    return p;
  }

  // How many edges a step is long, to the nearest whole number, where the box is periodic.
  Vector crossings(Vector step) const
  {
    Vector result = {};
    for(int i = 2; i >= 0; --i) {
      const double share = edges[i][i] > 0 ? step[i] / edges[i][i] : 0;
      result[i] = is_periodic[i] && std::abs(share) > 0.5 ? std::round(share) : 0;
      for(int j = 0; j < i; ++j)
        step[j] -= share * edges[i][j];
    }
    return result;
  }

  Vector origin = {};
  std::array<Vector, 3> edges = {};
  std::array<bool, 3> is_periodic = {};
};

class Dump_reader
{
public:
  Dump_reader(const File& file, bool unwraps) : m_name(file.name), m_lines(file.bytes), m_unwraps(unwraps) {}

  Raw_tracks read()
  {
    bool is_frame_open = false;
    while(next_words()) {
      if(m_words.size() < 2 || m_words[0] != "ITEM:")
        fail("an ITEM: line is expected here; the frame may have more atoms than it says");
      const std::string_view item = m_words[1];
      is_frame_open = item != "ATOMS";
      if(item == "ATOMS") {
        read_atoms();
      } else if(item == "BOX") {
        read_box();
      } else {
        require_words(1);
        if(item == "TIMESTEP")
          m_time = number(0);
        else if(item == "NUMBER" && !(m_count = parse_count(m_words[0])))
          fail(quote(m_words[0]) + " is not a number of atoms");
      }
    }
    if(is_frame_open)
      fail("the file ends within a frame");
    return std::move(m_raw);
  }

private:
  [[noreturn]] void fail(const std::string& cause) const
  {
    throw File_error(m_name, m_lines.number(), cause);
  }
  double number(std::size_t word) const { return require_number(m_words[word], m_name, m_lines.number()); }

  bool next_words()
  {
    m_words.clear();
    for(std::string_view line; m_words.empty() && m_lines.next(line);)
      split_words(trim(line), m_words);
    return !m_words.empty();
  }

  void require_words(std::size_t count)
  {
    if(!next_words() || m_words[0] == "ITEM:")
      fail("the frame ends early: it has fewer lines than it promises");
    if(m_words.size() != count)
      fail("the line has " + count_of(m_words.size(), "value") + ", and not " + std::to_string(count));
  }

  // A triclinic box is written as its bounding box and three tilts.
  void read_box()
  {
    const bool is_tilted = m_words.size() > 3 && m_words[3] == "xy";
    const std::size_t flags = is_tilted ? 6 : 3;
    for(std::size_t i = 0; i < 3; ++i)
      m_box.is_periodic[i] = m_words.size() <= flags + i || m_words[flags + i] == "pp";
    Vector high = {}, tilt = {};
    for(int i = 0; i < 3; ++i) {
      require_words(is_tilted ? 3 : 2);
      m_box.origin[i] = number(0);
      high[i] = number(1);
      tilt[i] = is_tilted ? number(2) : 0;
    }
    m_box.origin[0] -= (std::min)({0., tilt[0], tilt[1], tilt[0] + tilt[1]});
    high[0] -= (std::max)({0., tilt[0], tilt[1], tilt[0] + tilt[1]});
    m_box.origin[1] -= (std::min)(0., tilt[2]);
    high[1] -= (std::max)(0., tilt[2]);
    m_box.edges = {{{high[0] - m_box.origin[0], 0, 0},
                    {tilt[0], high[1] - m_box.origin[1], 0},
                    {tilt[1], tilt[2], high[2] - m_box.origin[2]}}};
    m_has_box = true;
  }

  void read_atoms()
  {
    const std::vector<std::string> names(m_words.begin() + 2, m_words.end());
    const auto column = [&](const std::string& name) {
      return std::size_t(std::find(names.begin(), names.end(), name) - names.begin());
    };
    const auto has = [&](const std::string& name) { return column(name) < names.size(); };
    constexpr std::array<const char*, 4> styles = {"u", "su", "", "s"};
    const auto* style = std::find_if(styles.begin(), styles.end(),
                                     [&](const std::string& s) { return has("x" + s) && has("y" + s); });
    if(!m_time || !m_count || !m_has_box)
      fail("the frame lacks its time step, its number of atoms or its box");
    if(!has("id") || style == styles.end())
      fail("the atoms need the columns id, and x y z, xs ys zs or xu yu zu");

    const std::string suffix = *style;
    const bool is_wrapped = suffix.find('u') == std::string::npos;
    std::array<std::size_t, 3> position, image;
    for(int j = 0; j < 3; ++j) {
      position[j] = column("xyz"[j] + suffix);
      image[j] = is_wrapped ? column(std::string("i") + "xyz"[j]) : names.size();
    }
    const std::size_t id = column("id");
    for(std::uint64_t i = 0; i < *m_count; ++i) {
      require_words(names.size());
      Vector p = {}, images = {};
      for(int j = 0; j < 3; ++j) {
        p[j] = position[j] < names.size() ? number(position[j]) : 0;
        images[j] = image[j] < names.size() ? number(image[j]) : 0;
      }
      p = m_box.shift(starts_with(suffix, "s") ? m_box.shift(m_box.origin, p) : p, images);
      add_sample(std::string(m_words[id]), p, is_wrapped && image[0] == names.size());
    }
    m_time.reset();
  }

  void add_sample(const std::string& id, Vector p, bool may_jump)
  {
    std::vector<Sample>& samples = m_raw.samples[id];
    if(may_jump && !samples.empty()) {
      const Vector& last = samples.back().position;
      const Vector back = m_box.crossings({last[0] - p[0], last[1] - p[1], last[2] - p[2]});
      if(back != Vector() && !m_unwraps)
        fail("atom " + quote(id) +
             " jumps across the periodic box: dump xu yu zu, or pass --unwrap to follow its nearest image");
      p = m_box.shift(p, back);
    }
    if(!std::isfinite(p[0] + p[1] + p[2]))
      fail("a position overflows a double");
    // Consecutive runs both write the step at which they meet.
    if(samples.empty() || samples.back().time != *m_time || samples.back().position != p)
      samples.push_back({*m_time, p, m_lines.number()});
  }

  std::string m_name;
  Line_reader m_lines;
  bool m_unwraps;
  Fields m_words;
  std::optional<double> m_time;
  std::optional<std::uint64_t> m_count;
  Box m_box;
  bool m_has_box = false;
  Raw_tracks m_raw;
};

} // namespace

bool is_lammps_dump(const File& file)
{
  const std::string_view text = file.bytes;
  return starts_with(text.substr((std::min)(text.size(), text.find_first_not_of(" \t\n"))), "ITEM:");
}

Raw_tracks parse_lammps_dump(const File& file, const Read_options& options)
{
  return Dump_reader(file, options.unwraps).read();
}

} // namespace alpha_tool
