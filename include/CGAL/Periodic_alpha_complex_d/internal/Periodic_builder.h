// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_BUILDER_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_BUILDER_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/local/find_hidden_points.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_data.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_triangulation.h>
#include <CGAL/Periodic_alpha_complex_d/internal/fold_mesh.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Builds the quotient of a periodic alpha complex by one of two routes. `WHOLE` takes the faces of a
// Periodic_triangulation. `HALO` gives the points of the unit cell (the *originals*) and the copies near it
// to a non-periodic builder: a simplex with an original, within the limit, depends only on the balls that
// meet that original's.
class Periodic_builder
{
public:
  Periodic_builder(const Point_table& points, const std::shared_ptr<const Reduced_lattice>& lattice,
                   const Limits& limits, const Periodic_engine& engine, const Execution& execution)
      : m_engine(engine), m_execution(execution), m_cell(lattice, checked(points, *lattice)),
        m_wrapped(m_cell.wrap(points)), m_data(std::make_shared<Complex_data>())
  {
    Point_selection selection(m_wrapped.points, execution);
    m_data->points = Point_table(lattice->dimension());
    m_data->limits = limits;
    m_data->duplicates = std::move(selection.duplicates);
    m_data->hidden = std::move(selection.covered);
    m_data->owners_end = points.size();
    if(points.size() == 0)
      return;
    m_cover.emplace(m_cell, m_wrapped, std::move(selection.kept), execution);
    triangulate_unless_costly();
  }

  Mesh_or_complex take_mesh_or_complex()
  {
    if(m_mesh.dimension() < 2) {
      m_data->needs_hidden = false;
      assemble();
      return {std::nullopt, m_data};
    }
    std::vector<Whole_mesh::Measurers> measurers = m_steps.measurers(m_mesh.dimension());
    Whole_mesh whole{m_cover->take_points(), std::move(m_mesh), std::move(measurers),
                     m_cover->share_copies()};
    fold_mesh(whole);
    return {std::move(whole), nullptr};
  }

  std::shared_ptr<const Periodic_data> take_data(Point_table points)
  {
    const std::vector<Index> rows = assemble();
    auto data = std::make_shared<Periodic_data>(Periodic_data{
        std::move(points), m_cell, Alpha_complex_d(m_data), std::move(m_wrapped.fractions), {}, {}});
    const Reduced_lattice& lattice = m_cell.lattice();
    std::vector<Offset> moves;
    for(const std::vector<Gmpz>& steps : m_wrapped.steps)
      moves.push_back(lattice.offset(steps));
    std::unordered_map<Shift, Offset> offsets;
    data->offsets.reserve(rows.size() * lattice.rank());
    for(const Index v : rows) {
      const Shift shift = data->shifts.emplace_back(m_cover->copies().shift(v));
      Offset& offset = offsets[shift];
      if(offset.empty())
        offset = lattice.offset(lattice.steps(shift));
      for(int i = 0; i < lattice.rank(); ++i)
        data->offsets.push_back(moves[m_wrapped.move[m_cover->input_index(v)]][i] + offset[i]);
    }
    return data;
  }

private:
  static const Point_table& checked(const Point_table& points, const Reduced_lattice& lattice)
  {
    if(points.size() > 0)
      check_dimension_of_points(points.dimension(), lattice);
    return points;
  }

  // An upper bound on the distance between the centres of two balls that meet at `alpha`.
  double diameter(double alpha) const
  {
    const Point_table& points = m_cover->points();
    double heaviest = points.has_weights() ? -infinity : 0;
    for(Index v = 0; v < m_cover->number_of_originals() && points.has_weights(); ++v)
      heaviest = larger(heaviest, points.exact_weight(v).upper());
    return 2 * (1 + 0x1p-40) * std::sqrt(larger(0, alpha + heaviest));
  }

  // Builds the periodic triangulation, unless a halo is cheaper. A thin halo pays if the triangulation would
  // be far larger than the answer: where few balls meet, in high dimensions, and on curves. In the plane it
  // never is.
  void triangulate_unless_costly()
  {
    const Limits& limits = m_data->limits;
    const int d = m_cover->points().dimension();
    const double reach = diameter(limits.alpha.upper());
    bool is_thin = true;
    for(int i = 0; i < m_cell.lattice().rank(); ++i)
      is_thin &= reach < m_cell.lattice().height(i) / 2;
    const bool may_choose = m_engine.route == Periodic_engine::CHOOSE && d >= 3;
    if(m_engine.route == Periodic_engine::HALO ||
       (may_choose && is_thin && (d >= 4 || reach < 0.7 * m_cover->spacing())) ||
       (may_choose && d > 6 && (reach < infinity || limits.dimension < d)))
      return;
    Cell_budget budget;
    if(may_choose && is_thin)
      budget.on_growth = [](const Cell_budget::Growth& growth) {
        if(growth.finite_cells > 32 * std::size_t(growth.points))
          throw Budget_exceeded();
      };
    try {
      Periodic_triangulation triangulation(*m_cover, *m_engine.tuner, m_engine.first_halo, budget,
                                           m_execution);
      m_steps = triangulation.steps();
      m_mesh = triangulation.take_mesh();
    } catch(const Budget_exceeded&) {
      // The copies that it has added do no harm.
    }
  }

  // Completes `m_data`, and returns the row in the cover of each of its points.
  std::vector<Index> assemble()
  {
    if(!m_cover)
      return {};
    const bool is_whole = m_mesh.dimension() > 0;
    std::optional<Complex_data> open;
    std::vector<Index> hidden;
    if(!is_whole) {
      // On curves, a point may lose its cell to copies that are far away. Past 3D those are too many to list.
      const bool tests_each = m_data->needs_hidden && m_cover->points().has_weights() &&
                              m_cover->points().dimension() == 3 && m_engine.is_swollen != nullptr &&
                              m_engine.is_swollen(m_cover->points(), m_execution);
      open.emplace().needs_hidden = m_data->needs_hidden && !tests_each;
      const bool is_complete = build_open(*open, m_data->limits);
      if(m_data->needs_hidden)
        hidden = tests_each ? test_originals(*open) : hidden_originals(*open, is_complete);
      m_data->statistics = open->statistics;
    }

    const std::vector<Index> rows = m_cover->rows_in_order();
    Candidates candidates{Point_table(), std::vector<Index>(rows.size()), {}, {}, &m_cover->copies()};
    for(Index i = 0; i < rows.size(); ++i) {
      candidates.input_index[rows[i]] = i;
      m_data->owners.push_back(m_cover->input_index(rows[i]));
    }
    if(is_whole)
      propose_cells(candidates);
    else
      propose_simplices(*open, candidates);
    open.reset();
    m_data->points = m_cover->whole_rows(rows, m_execution);
    candidates.points = m_cover->take_points();
    const int d = candidates.points.dimension();
    const Tuned_steps steps = is_whole ? m_steps : m_engine.tuner(d, d);
    for(const Index v : steps.assemble(std::move(candidates), *m_data, m_execution))
      if(is_whole)
        hidden.push_back(m_data->owners[v]);
    record_hidden(*m_data, hidden);
    return rows;
  }

  bool starts_with_original(const Index* simplex, int size, const Candidates& candidates) const
  {
    return *std::min_element(simplex, simplex + size, [&](Index a, Index b) {
      return candidates.input_index[a] < candidates.input_index[b];
    }) < m_cover->number_of_originals();
  }

  void propose_cells(Candidates& candidates)
  {
    const Cell_mesh<> mesh = std::move(m_mesh);
    const int width = mesh.dimension() + 1;
    candidates.simplices.resize(width);
    Buffer<Index>& cells = candidates.simplices.back();
    cells.reserve(mesh.number_of_cells() * width);
    for(Index c = 0; c < mesh.number_of_slots(); ++c) {
      const Index *const cell = mesh.vertices(c), most = bounds_of(cell, width).second;
      if(most < m_cover->number_of_originals() ||
         (most < mesh.infinite_vertex && starts_with_original(cell, width, candidates)))
        std::copy_n(cell, width, std::back_inserter(cells));
    }
  }

  void propose_simplices(const Complex_data& open, Candidates& candidates) const
  {
    for(int k = 0; k <= open.order.top_dimension(); ++k) {
      Buffer<Index>& simplices = candidates.simplices.emplace_back();
      const Simplex_level& level = open.levels[k];
      for(Index rank = 0; rank < open.order.count(k); ++rank) {
        const Index* const simplex = level.vertices.data() + std::size_t(rank) * (k + 1);
        if(!starts_with_original(simplex, k + 1, candidates))
          continue;
        simplices.insert(simplices.end(), simplex, simplex + k + 1);
        if(k == open.order.top_dimension())
          candidates.top_values.push_back(
              level.is_attached[rank] != 0 ? open.order.values()[open.order.positions(k)[rank]] : infinity);
      }
    }
  }

  // Builds the non-periodic complex of the cover, with the halo that the limits demand. Returns whether that
  // halo is enough for any limits.
  bool build_open(Complex_data& open, const Limits& limits)
  {
    const bool is_complete = m_cover->add_halo(diameter(limits.alpha.upper()));
    open.points = m_cover->points();
    open.limits = limits;
    std::vector<Index> rows(open.points.size());
    std::iota(rows.begin(), rows.end(), Index(0));
    m_engine.builder(open, rows, m_execution);
    return is_complete;
  }

  // Returns the input indices of the hidden originals. One that is neither a vertex nor hidden may be hidden
  // by copies beyond the halo, so up to 3D a triangulation decides. Past that, the halo grows until
  // each is one or the other.
  std::vector<Index> hidden_originals(const Complex_data& first, bool is_complete)
  {
    const Index n = m_cover->number_of_originals();
    const Point_table& points = m_cover->points();
    double spread = 0, heaviest = points.weight(0);
    for(Index v = 0; v < n; ++v) {
      spread = larger(spread, std::abs(points.weight_difference(v, 0)));
      heaviest = larger(heaviest, points.weight(v));
    }
    if(spread == 0)
      return {};
    const auto is_original = [n](Index v) { return v < n; };
    const auto is_decided = [&](const Complex_data& open) {
      const Span<Index> vertices(open.levels.empty() ? nullptr : open.levels[0].vertices.data(),
                                 open.order.count(0));
      return std::count_if(vertices.begin(), vertices.end(), is_original) +
                 std::count_if(open.hidden.begin(), open.hidden.end(), is_original) ==
             std::ptrdiff_t(n);
    };
    if(points.dimension() <= 3 && !is_complete && !is_decided(first))
      return originals_without_cells();
    std::optional<Complex_data> wider;
    for(double growth = larger(2 * spread, m_data->limits.alpha.upper() + heaviest);
        !is_complete && !is_decided(wider ? *wider : first); growth *= 2)
      is_complete = build_open(wider.emplace(), {growth - heaviest, 0});
    std::vector<Index> hidden;
    for(const Index v : (wider ? *wider : first).hidden)
      if(is_original(v))
        hidden.push_back(m_cover->input_index(v));
    return hidden;
  }

  // Does the same by the periodic triangulation.
  std::vector<Index> originals_without_cells()
  {
    const Cell_mesh<> mesh =
        Periodic_triangulation(*m_cover, *m_engine.tuner, m_engine.first_halo, {}, m_execution).take_mesh();
    std::vector<bool> is_vertex(m_cover->points().size());
    for(const Index v : mesh.finite_cells())
      is_vertex[v] = true;
    std::vector<Index> hidden;
    for(Index v = 0; v < m_cover->number_of_originals(); ++v)
      if(!is_vertex[v])
        hidden.push_back(m_cover->input_index(v));
    return hidden;
  }

  // Does the same by testing each original that is no vertex, against all copies that can matter.
  std::vector<Index> test_originals(const Complex_data& open) const
  {
    Cover all(m_cell, m_wrapped, m_cover->input_indices(), m_execution);
    all.add_halo(infinity);
    std::vector<bool> is_vertex(m_wrapped.points.size());
    for(Index rank = 0; rank < open.order.count(0); ++rank)
      if(const Index v = open.levels[0].vertices[rank]; v < m_cover->number_of_originals())
        is_vertex[m_cover->input_index(v)] = true;
    std::vector<std::uint8_t> is_suspect(all.points().size(), 0);
    for(Index v = 0; v < all.number_of_originals(); ++v)
      is_suspect[v] = std::uint8_t(!is_vertex[all.input_index(v)]);
    test_suspects(all.points(), is_suspect, unlimited_work, m_execution);
    std::vector<Index> hidden;
    for(Index v = 0; v < all.number_of_originals(); ++v)
      if(is_suspect[v] != 0)
        hidden.push_back(all.input_index(v));
    return hidden;
  }

  Periodic_engine m_engine;
  const Execution& m_execution;
  Unit_cell m_cell;
  Wrapped_points m_wrapped;
  std::shared_ptr<Complex_data> m_data;
  std::optional<Cover> m_cover; // unless there are no points
  Cell_mesh<> m_mesh;           // only on the route WHOLE
  Tuned_steps m_steps = {};
};

template <class Engine>
std::shared_ptr<const Periodic_data>
build_periodic(Point_table points, const std::shared_ptr<const Reduced_lattice>& lattice,
               const Limits& limits, const Engine& engine, const Execution& execution)
{
  Periodic_builder builder(points, lattice, limits, engine, execution);
  return builder.take_data(std::move(points));
}

template <class Engine>
Mesh_or_complex triangulate_periodic(Point_table points,
                                     const std::shared_ptr<const Reduced_lattice>& lattice,
                                     const Limits& limits, const Engine& engine, const Execution& execution)
{
  return Periodic_builder(points, lattice, limits, engine, execution).take_mesh_or_complex();
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_BUILDER_H
