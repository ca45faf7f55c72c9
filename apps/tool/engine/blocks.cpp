// SPDX-License-Identifier: GPL-3.0-or-later

#include "engine/blocks.h"
#include "commands/summaries.h"

#include "engine/Point_rows.h"
#include "engine/periodic.h"
#include "process.h"

#include <CGAL/make_alpha_blocks.h>

namespace alpha_tool {
namespace {

// Distributes a file's points over the ranks, a part at a time. Either all read their own share, or the first
// reads and deals out.
class Share_reader
{
public:
  Share_reader(const Options& options, const std::shared_ptr<Block_team>& team,
               const std::function<void(Point_file&)>& prepare)
      : share(team), m_options(options), m_team(*team), m_prepare(prepare)
  {}

  void read(const Read_options& read)
  {
    const std::string& path = m_options.input_path;
    m_deals = m_team.size() > 1 && m_team.sum(int(m_team.is_root() && is_read_in_shares(path, read))) == 0;
    if(m_team.is_root() || !m_deals) {
      const Row_share rows{std::size_t(m_team.rank()), m_deals ? 1 : std::size_t(m_team.size())};
      Point_file last =
          read_points(path, read, {[this](Point_file& part) { take(part); }, Parts::usual_size, rows});
      take(last);
      last.coordinates = header.coordinates;
      last.atoms = std::move(header.atoms);
      last.radii = {};
      last.weights.assign(m_has_weights ? header.size() : 0, 0);
      header = std::move(last);
    }
    while(m_deals && receive(Block_team::Messages(m_team.size()))) {
    }
    gather_notes();
  }

  CGAL::Alpha_block_input share;
  std::vector<Block_input::Run> runs;
  Point_file header;

private:
  void take(Point_file& part)
  {
    check_memory_left();
    if(part.size() == 0)
      return;
    m_has_weights = !part.weights.empty();
    if(m_prepare)
      m_prepare(part);
    keep_for_header(part);
    if(!m_deals)
      return append(part);
    const auto weights = [&](std::size_t first) {
      return part.weights.empty() ? nullptr : part.weights.data() + first;
    };
    Block_team::Messages out(m_team.size());
    for(std::size_t rank = 0; rank < out.size(); ++rank) {
      const Row_share rows{rank, out.size()};
      const std::size_t first = rows.first(part.size()), last = rows.last(part.size());
      out[rank].put(part.dimension, part.first + first,
                    std::vector<double>(part.point(first), part.point(last)),
                    std::vector<double>(weights(first), weights(last)));
    }
    receive(std::move(out));
  }

  // Takes this rank's next part from the first rank. Returns false at the end, when that sends nothing.
  bool receive(Block_team::Messages out)
  {
    CGAL::Block_message message = std::move(m_team.exchange(std::move(out))[0]);
    if(message.is_read())
      return false;
    Point_file part;
    message.get(part.dimension, part.first, part.coordinates, part.weights);
    append(part);
    return true;
  }

  void append(const Point_file& part)
  {
    for(std::size_t i = 0; i < part.weights.size(); ++i)
      if(!std::isfinite(part.weights[i]))
        throw std::invalid_argument("point " + std::to_string(part.first + i) +
                                    " has a weight that is not finite, or past the largest double");
    const auto np = CGAL::parameters::geom_traits(Row_traits{&part});
    if(m_team.size() == 1)
      share.append(rows_of(part), np);
    else
      share.append_with_indices(rows_of(part), boost::irange(part.first, part.first + part.size()), np);
    runs.push_back({part.first, part.size()});
  }

  void keep_for_header(Point_file& part)
  {
    header.dimension = part.dimension;
    header.coordinates.assign(part.point(0), part.point(1));
    if(!m_options.group_by.empty())
      std::move(part.atoms.begin(), part.atoms.end(), std::back_inserter(header.atoms));
  }

  void gather_notes()
  {
    if(!m_team.is_root())
      header.first_notes.clear();
    std::vector<std::vector<char>> texts;
    for(const std::string& note : std::exchange(header.notes, {}))
      texts.emplace_back(note.begin(), note.end());
    m_team.collect(texts);
    for(const std::vector<char>& text : texts)
      if(const std::string note(text.begin(), text.end());
         std::count(header.notes.begin(), header.notes.end(), note) == 0)
        header.notes.push_back(note);
  }

  const Options& m_options;
  Block_team& m_team;
  const std::function<void(Point_file&)>& m_prepare;
  bool m_deals = false;
  bool m_has_weights = false;
};

// Returns the lattice, if any, which the first rank broadcasts to the others.
std::optional<CGAL::Lattice_d> common_lattice(Job& job, const Point_file& header, Block_team& team)
{
  std::vector<std::vector<double>> vectors;
  if(const std::optional<CGAL::Lattice_d> lattice = team.is_root() ? lattice_of(job, header) : std::nullopt)
    for(int i = 0; i < lattice->rank(); ++i)
      vectors.push_back(lattice->vector(i));
  vectors = team.all_values(vectors).front();
  return vectors.empty() ? std::nullopt : std::optional(CGAL::Lattice_d(vectors));
}

} // namespace

Block_input::Block_input(Job& job, const Read_options& read, double alpha,
                         const std::function<void(Point_file&)>& prepare)
    : m_options(job.options), m_team(job.team ? job.team : std::make_shared<Block_team>())
{
  Share_reader reader(m_options, m_team, prepare);
  reader.read(read);
  m_header = std::move(reader.header);
  m_runs = std::move(reader.runs);
  job.end_reading(m_header);

  const std::optional<CGAL::Lattice_d> lattice = common_lattice(job, m_header, *m_team);
  const CGAL::Alpha_request request = request_of(m_options).alpha(alpha);
  m_blocks = lattice ? CGAL::make_alpha_blocks(std::move(reader.share), *lattice, request, visitor_for(job))
                     : CGAL::make_alpha_blocks(std::move(reader.share), request, visitor_for(job));
  job.end_phase("cut");
}

Json_object Block_input::summary(const CGAL::Alpha_block_statistics& statistics) const
{
  Json_object result = with_method(summary_of(size(), m_header.dimension), statistics);
  if(m_options.timings)
    result.add("blocks", statistics.blocks)
        .add("halo_points", statistics.halo_points)
        .add("cells_to_merge", statistics.cells_to_merge)
        .add("bytes_sent", statistics.bytes_sent);
  return result;
}

void Block_input::for_each_in_order(const std::function<Pair(std::size_t)>& own,
                                    const std::function<void(std::uint64_t, Pair)>& f) const
{
  constexpr std::uint64_t window = 1U << 18U;
  std::size_t run = 0, done = 0, row = 0;
  for(std::uint64_t start = 0; start < size(); start += window) {
    Block_team::Messages out(m_team->size());
    for(; run < m_runs.size() && m_runs[run].first + done < start + window;) {
      if(done < m_runs[run].size)
        out[0].put(static_cast<std::uint32_t>(m_runs[run].first + done++ - start), own(row++));
      if(done == m_runs[run].size) {
        ++run;
        done = 0;
      }
    }
    std::vector<Pair> pairs(m_team->is_root() ? (std::min)(window, size() - start) : 0);
    for(CGAL::Block_message& message : m_team->exchange(std::move(out)))
      while(!message.is_read())
        message.get(pairs[message.take<std::uint32_t>()]);
    for(std::size_t i = 0; i < pairs.size(); ++i)
      f(start + i, pairs[i]);
  }
}

} // namespace alpha_tool
