// SPDX-License-Identifier: GPL-3.0-or-later

#include "engine/periodic.h"

#include "engine/Point_rows.h"

#include <CGAL/make_periodic_alpha_barcode.h>

namespace alpha_tool {
namespace {

namespace impl = CGAL::Alpha_complexes::internal;

template <class Range>
bool are_all(const Range& numbers, typename Range::value_type value)
{
  return std::all_of(numbers.begin(), numbers.end(), [value](auto x) { return x == value; });
}

} // namespace

impl::Periodic_engine periodic_engine(const std::string& method)
{
  constexpr int d = impl::dynamic;
  impl::Periodic_engine engine = impl::automatic_engine<d>();
  if(method == "auto")
    return engine;
  engine.route = method == "full" ? engine.WHOLE : engine.HALO;
  engine.builder = method == "full"    ? impl::build_full<d>
                   : method == "local" ? impl::build_locally<d>
                   : method == "flips" ? impl::build_by_flips<d>
                                       : impl::build_by_refinement<d>;
  return engine;
}

std::optional<CGAL::Lattice_d> lattice_of(const Work& work, const Point_file& points)
{
  const Options& options = work.options;
  const bool is_of_file = options.box.empty() && options.lattice.empty();
  std::vector<double> box = options.box;
  std::vector<std::vector<double>> vectors = is_of_file ? vectors_of_cell(points) : options.lattice;
  if(box.empty() && vectors.empty())
    return std::nullopt;
  const std::string option = box.empty() ? "--lattice" : "--box";
  if(points.projection)
    throw File_error(points.name, "places on the Earth repeat by no " + option +
                                      "; --planar takes them as plane coordinates");
  const auto take_into_plane = [&](std::vector<double>& numbers) {
    if(points.plane && numbers.size() == 3)
      numbers.erase(numbers.begin() + points.plane->first);
  };
  take_into_plane(box);
  std::for_each(vectors.begin(), vectors.end(), take_into_plane);
  const std::size_t d = box.empty() ? vectors[0].size() : box.size();
  if(points.size() > 0 && d != std::size_t(points.dimension))
    throw File_error(points.name,
                     "the points have the dimension " + std::to_string(points.dimension) + ", but " +
                         (box.empty() ? "the vectors of --lattice have " + count_of(d, "coordinate")
                                      : "--box has " + count_of(d, "side")));
  try {
    if(!box.empty() && are_all(box, CGAL::unlimited_alpha))
      return std::nullopt;
    return box.empty() ? CGAL::Lattice_d(vectors) : CGAL::Lattice_d::box(box);
  } catch(const std::invalid_argument& error) {
    if(is_of_file)
      throw File_error(points.name, std::string("the cell is of no use: ") + error.what() +
                                        "; --ignore-cell leaves it out");
    throw Usage_error(option + ": " + error.what());
  }
}

Periodic_complex build_complex(Work& work, const Point_file& points, const CGAL::Lattice_d& lattice,
                               double alpha, int max_dimension)
{
  const impl::Default_arithmetic arithmetic;
  const auto rows = rows_of(points);
  const auto np = parameters_for(points, work);
  const Periodic_complex complex(
      lattice,
      impl::build_periodic(impl::Input<decltype(rows), std::decay_t<decltype(np)>>::read(rows, np),
                           data_of(lattice), impl::checked_limits(alpha, max_dimension),
                           periodic_engine(work.options.method), impl::Execution::from<Concurrency_tag>(np)));
  work.end_phase("build");
  return complex;
}

CGAL::Alpha_barcode build_barcode(Work& work, const Point_file& points, const CGAL::Lattice_d& lattice)
{
  CGAL::Alpha_barcode bars = CGAL::make_periodic_alpha_barcode<Concurrency_tag>(
      rows_of(points), lattice, work.options.alpha, work.options.max_dimension, parameters_for(points, work));
  work.end_phase("build");
  return bars;
}

Output& write_simplex(Output& out, const Periodic_complex& complex, std::uint32_t s)
{
  int i = 0;
  for(const std::uint32_t v : complex.vertices(s)) {
    write_copy(i > 0 ? out << ' ' : out, v, complex.offset(s, i));
    ++i;
  }
  return out;
}

Periodic_complex::Index_range Drawn_points::rows_of(const Periodic_complex& complex, std::uint32_t s)
{
  Periodic_complex::Index_range rows = complex.vertices(s);
  for(std::size_t i = 1; i < rows.size(); ++i) {
    const Offset offset = complex.offset(s, int(i));
    if(are_all(offset, 0))
      continue;
    const auto [entry, is_new] = m_rows.try_emplace({rows[i], offset}, std::uint32_t(size()));
    if(is_new)
      for(const double x : complex.point(rows[i], offset))
        m_copies.push_back(x);
    rows[i] = entry->second;
  }
  return rows;
}

} // namespace alpha_tool
