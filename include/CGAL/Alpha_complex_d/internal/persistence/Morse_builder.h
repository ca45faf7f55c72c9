// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MORSE_BUILDER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MORSE_BUILDER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Whole_mesh.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Flow_forest.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Morse_complex.h>
#include <CGAL/Alpha_complex_d/internal/spheres/measure_simplices.h>

#include <atomic>
#include <mutex>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds the critical simplices of a whole triangulation, the only ones that can start or end a bar, after
// Bauer and Edelsbrunner, "The Morse theory of Čech and Delaunay complexes".
//
// Let R be a simplex that is not attached, and N its vertices with a negative barycentric coordinate in its
// orthocentre. The faces of R that lack only vertices of N form an interval, and all have R's value. If N is
// empty, R is critical. Otherwise one vertex of N, the apex, pairs up the interval: a face without it cancels
// against the face with it. Such simplices are never given a value.
//
// Ties need no care. The centre that gives a simplex its value is unique, and lies in the cone of exactly one
// coface; so the intervals partition the complex. A path of cancelled pairs that keeps its value keeps that
// centre, and either loses a vertex with the coordinate 0 or descends in the perturbation; so it has no
// cycle.
//
// The work goes down through the dimensions. The top two are read from the mesh. Below them, a simplex that
// is not attached is a facet of another unattached one, namely that of the wall nearest to its centre in its
// Voronoi face. So these facets are proposed, and those that lie in no higher interval are the next R.
//
// In periodic space, a table holds the member of an orbit that is at home (see Row_copies). A path cannot
// return to a translate of its start either, since that has the same value and another centre.
class Morse_builder
{
public:
  // The limit on the dimension is at least 1.
  Morse_builder(Whole_mesh whole, const Limits& limits, const Execution& execution)
      : m_whole(std::move(whole)), m_points(m_whole.points), m_first_copy(first_copy(m_whole.copies.get())),
        m_limits(limits), m_execution(execution), m_m(m_whole.mesh.dimension()),
        // The top cells cost little, and spare the matrix below them the columns that would vanish.
        m_top(limits.dimension >= (std::max)(m_m - 1, 2) ? m_m : limits.dimension), m_counts(m_m + 1),
        m_vertex_flow(m_points.size()), m_is_used(m_points.has_weights() ? m_points.size() : 0)
  {
    m_complex.points = m_points.size();
    m_complex.copies = m_whole.copies;
    m_complex.levels.resize(m_m + 1);
    for(int k = 1; k <= m_m - 2; ++k)
      m_complex.levels[k].table =
          std::make_unique<Face_table>(k, m_points.size(), 2 * m_whole.mesh.number_of_cells());
    execution.for_all(phase, m_points.size(), [&](Index v) {
      m_vertex_flow.set_next(v, v);
      if(m_points.has_weights())
        m_is_used[v].store(false, std::memory_order_relaxed);
    });

    with_constant<2, 3>(m_m, [&](auto m) { read_mesh(Cell_mesh<m>(std::move(m_whole.mesh))); });
    for(int k = m_m - 2; k >= 1; --k)
      with_constant<1, 2>(k, [&](auto fixed) { read_table<fixed>(k); });
    read_vertices();
    m_complex.levels.resize(m_top + 1);
  }

  Morse_complex take_complex() { return std::move(m_complex); }

  // Of the alpha complex within the limits.
  std::size_t number_of_simplices() const { return m_simplices; }

private:
  static constexpr const char* phase = "finding critical simplices";
  // A cell's bits of attached facets. No simplex has the highest, which marks the outside.
  template <int M>
  using Facet_bits = std::conditional_t<M == dynamic, Index, std::uint8_t>;
  template <int M>
  static constexpr Index is_outside = Index(1) << (8 * sizeof(Facet_bits<M>) - 1);
  static constexpr std::size_t block = 4096;

  // One thread's simplices of one dimension, none of them attached, and the results of `classify` for them.
  struct Batch
  {
    explicit Batch(Morse_builder& builder)
    {
      for(const Morse_complex::Level& level : builder.m_complex.levels)
        if(level.table)
          writers.emplace_back(*level.table);
    }

    Buffer<Index> vertices, attached_facets;
    Buffer<Index> order; // the critical ones first
    std::size_t critical = 0;
    Index first_number = 0;

    Buffer<Index> critical_vertices;
    Buffer<double> values;
    std::vector<Face_table::Writer> writers; // from dimension 1
  };

  bool is_limited() const { return m_limits.alpha.nearest() < infinity; }

  Index original(Index v) const { return v < m_first_copy ? v : m_whole.copies->original(v); }

  void bring_home(Index* record, int size) const
  {
    if(record[0] >= m_first_copy)
      m_whole.copies->bring_home(record, size, record[size]);
  }

  // Allocates for up to `bound` critical k-simplices. Untouched memory costs nothing, so it may be loose.
  void open_level(int k, std::size_t bound)
  {
    if(k > m_top)
      return;
    m_complex.levels[k].values.resize(bound);
    if(k == 1)
      m_complex.ends.resize(bound);
    else if(k > 1 && k < m_m)
      m_complex.levels[k].vertices.resize(bound * (k + 1));
  }

  void close_level(int k)
  {
    if(k <= m_top)
      m_complex.levels[k].values.resize(m_counts[k]);
    if(k == 1)
      m_complex.ends.resize(m_counts[k]);
  }

  Index take_numbers(int k, std::size_t n)
  {
    const std::size_t first = m_counts[k].fetch_add(n, std::memory_order_relaxed);
    check_number_of_cells(first + n + m_points.size() + 1);
    return static_cast<Index>(first);
  }

  template <int M>
  void read_mesh(Cell_mesh<M> mesh)
  {
    Flow_forest flow(mesh.number_of_slots());
    Buffer<Facet_bits<M>> attached_facets(mesh.number_of_slots());
    open_level(m_m, mesh.number_of_cells());
    m_execution.share(phase, mesh.number_of_slots(), block, [&](Execution::Blocks& blocks) {
      Batch batch(*this);
      Buffer<Index> cells(block);
      for(std::size_t first = 0, last = 0; blocks.next(first, last);)
        read_cells(mesh, Index(first), Index(last), batch, cells.data(), attached_facets.data(), flow);
    });
    close_level(m_m);

    // A cell that is not critical attaches a facet, which no other cell does.
    const std::size_t bound = mesh.number_of_cells() * (m_m + 1) / 2 - (m_finite_cells - m_counts[m_m]);
    open_level(m_m - 1, bound);
    m_complex.sides.resize(m_top == m_m ? bound : 0);
    // A block reads no earlier cell, so the mesh can shrink while the facets' records grow.
    std::mutex mutex;
    std::vector<bool> is_read(mesh.number_of_slots() / block + 2);
    std::size_t unread = 0;
    Index* kept = mesh.vertices(0);
    m_execution.share(phase, mesh.number_of_slots(), block, [&](Execution::Blocks& blocks) {
      Batch batch(*this);
      Buffer<Link> facets(block * (m_m + 1) + 1);
      for(std::size_t first = 0, last = 0; blocks.next(first, last);) {
        read_facets(mesh, Index(first), Index(last), batch, facets.data(), attached_facets.data(), flow);
        const std::lock_guard lock(mutex);
        for(is_read[first / block] = true; is_read[unread]; ++unread)
          kept = give_back_pages(kept, mesh.vertices(Index(unread * block)));
      }
    });
    close_level(m_m - 1);
    m_complex.sides.resize(m_top == m_m ? m_counts[m_m - 1].load() : 0);
  }

  // Classifies a block of top cells. One that is not critical flows across the facet opposite its apex.
  template <int M>
  void read_cells(const Cell_mesh<M>& mesh, Index first, Index last, Batch& batch, Index* cells,
                  Facet_bits<M>* attached_facets, Flow_forest& flow)
  {
    const std::size_t width = std::size_t(mesh.dimension()) + 1;
    Index* const vertices = room(batch.vertices, block * width);
    std::size_t n = 0;
    for(Index c = first; c < last; ++c) {
      if(mesh.is_finite_cell(c)) {
        std::memcpy(vertices + n * width, mesh.vertices(c), width * sizeof(Index));
        cells[n++] = c;
        continue;
      }
      attached_facets[c] = is_outside<M>;
      flow.set_label(c, no_index);
    }
    m_finite_cells += n;
    for(std::size_t i = 0; i < n * width && m_points.has_weights(); ++i)
      if(const Index v = original(vertices[i]); !m_is_used[v].load(std::memory_order_relaxed))
        m_is_used[v].store(true, std::memory_order_relaxed);

    classify<M>(m_m, n, batch);
    for(std::size_t i = 0; i < n; ++i) {
      const Index c = cells[batch.order[i]];
      const Index attached = attached_facets[c] = Facet_bits<M>(batch.attached_facets[batch.order[i]]);
      if(i < batch.critical)
        flow.set_label(c, batch.first_number + Index(i));
      else
        flow.set_next(c, mesh.neighbors(c)[lowest_bit(attached)]);
    }
  }

  template <int M>
  void read_facets(const Cell_mesh<M>& mesh, Index first, Index last, Batch& batch, Link* facets,
                   const Facet_bits<M>* attached_facets, Flow_forest& flow)
  {
    // Each facet is taken from its finite cell of the least number.
    const int m = mesh.dimension();
    std::size_t seen = 0, n = 0;
    for(Index c = first; c < last; ++c) {
      const Index attached = attached_facets[c];
      for(int i = 0; i <= m && attached != is_outside<M>; ++i) {
        const Index neighbor = mesh.neighbors(c)[i];
        facets[seen] = {c, Index(i)};
        seen +=
            (Index(c < neighbor) | Index(attached_facets[neighbor] == is_outside<M>)) & ~(attached >> i) & 1U;
      }
    }
    const std::uint8_t* const mirrors = m_whole.mirrors.empty() ? nullptr : m_whole.mirrors.data();
    for(std::size_t f = 0; f < seen; ++f) {
      const auto [c, i] = facets[f];
      const Index neighbor = mesh.neighbors(c)[i];
      if(f + 24 < seen)
        prefetch(mesh.neighbors(mesh.neighbors(facets[f + 24][0])[facets[f + 24][1]]));
      facets[n] = {c, i};
      // An earlier neighbour is outside, and attaches nothing.
      const int mirror = neighbor < c         ? 0
                         : mirrors == nullptr ? mesh.index_of_neighbor(neighbor, c)
                                              : mirrors[std::size_t(c) * (m + 1) + i];
      n += ~(Index(attached_facets[neighbor]) >> mirror) & 1U;
    }

    constexpr int K = M == dynamic ? dynamic : M - 1;
    Index* const vertices = room(batch.vertices, n * m);
    for(std::size_t f = 0; f < n; ++f) {
      const auto [c, skip] = facets[f];
      Simplex_array<Index, K> facet;
      for(int i = 0; i < m; ++i)
        facet[i] = mesh.vertices(c)[i + int(Index(i) >= skip)];
      sort_descending(facet.data(), m, vertices + f * m);
    }
    classify<K>(m - 1, n, batch);
    for(std::size_t f = 0; f < batch.critical && m_top == m_m; ++f) {
      const auto [c, i] = facets[batch.order[f]];
      m_complex.sides[batch.first_number + f] = {flow.label_of_root(c),
                                                 flow.label_of_root(mesh.neighbors(c)[i])};
    }
  }

  template <int K>
  void read_table(int dimension)
  {
    const int k = fixed_or<K>(dimension);
    Face_table& table = *m_complex.levels[k].table;
    open_level(k, table.allocate());
    m_execution.share(phase, table.number_of_buckets(), 1, [&](Execution::Blocks& buckets) {
      Batch batch(*this);
      Buffer<Index*> slots;
      Buffer<Index> scratch;
      for(std::size_t bucket = 0, next = 0; buckets.next(bucket, next);) {
        const std::size_t n = table.fill<K>(bucket, slots, scratch);
        Index* const vertices = room(batch.vertices, n * (k + 1));
        for(std::size_t s = 0; s < n; ++s)
          std::memcpy(vertices + s * (k + 1), slots[s], (k + 1) * sizeof(Index));
        classify<K>(k, n, batch);
        for(std::size_t i = 0; i < n; ++i)
          slots[batch.order[i]][k + 1] =
              i < batch.critical ? m_points.size() + batch.first_number + Index(i) : Morse_complex::vanishes;
      }
    });
    close_level(k);
  }

  void read_vertices()
  {
    open_level(0, m_points.size());
    const Index originals = (std::min)(m_points.size(), m_first_copy);
    m_execution.for_blocks(phase, originals, block, [&](std::size_t first, std::size_t last) {
      std::vector<Index> critical;
      for(auto v = static_cast<Index>(first); v < last; ++v)
        if(m_vertex_flow.next(v) == v && (!m_points.has_weights() || m_is_used[v]))
          critical.push_back(v);
      Index number = take_numbers(0, critical.size());
      std::size_t present = 0;
      for(const Index v : critical) {
        const bool is_present = !is_limited() || m_points.has_ball(v, m_limits.alpha);
        present += std::size_t(is_present);
        m_complex.levels[0].values[number] = is_present ? 0. - m_points.weight(v) : infinity;
        m_vertex_flow.set_label(v, number++);
      }
      m_simplices += present;
    });
    close_level(0);
    m_execution.for_all(phase, m_complex.ends.size(), [&](Index edge) {
      for(Index& end : m_complex.ends[edge])
        end = m_vertex_flow.label_of_root(original(end));
    });
  }

  // Stores the critical ones among the batch's n simplices, notes the intervals of the others, and proposes
  // facets. Below the top dimension, their vertices are in descending order.
  template <int K>
  void classify(int dimension, std::size_t n, Batch& batch)
  {
    const int k = fixed_or<K>(dimension);
    Index *const attached_facets = room(batch.attached_facets, n), *const order = room(batch.order, n);
    if(k == 1 && !m_points.has_weights())
      std::fill_n(attached_facets, n, 0);
    else
      m_whole.measurers[k].find_attached_facets(m_points, batch.vertices.data(), k, n, attached_facets);

    std::size_t critical = 0;
    for(std::size_t s = 0; s < n; ++s)
      critical += std::size_t(attached_facets[s] == 0);
    // A branch-free stable partition, with the critical simplices first.
    for(std::size_t s = 0, front = 0; s < n; ++s) {
      const std::size_t is_critical = 0 - std::size_t(attached_facets[s] == 0), back = critical + s - front;
      order[back + ((front - back) & is_critical)] = static_cast<Index>(s);
      front -= is_critical;
    }
    batch.critical = critical;
    batch.first_number = take_numbers(k, critical);

    store_critical<K>(k, batch);
    count_simplices(k, n, batch);
    for(std::size_t i = critical; i < n; ++i)
      note_interval<K>(k, batch.vertices.data() + std::size_t(order[i]) * (k + 1), attached_facets[order[i]],
                       batch);
    if constexpr(K != 1)
      if(k >= 2 && k < m_m)
        with_constant<(K == dynamic ? 1 : K - 1), (K == dynamic ? 2 : K - 1)>(
            k - 1, [&](auto fixed) { propose_facets<fixed>(k - 1, n, batch); });
    for(Face_table::Writer& writer : batch.writers)
      writer.flush();
  }

  template <int K>
  void store_critical(int dimension, Batch& batch)
  {
    const int k = fixed_or<K>(dimension);
    if(k > m_top)
      return;
    const std::size_t width = std::size_t(k) + 1, n = batch.critical, first = batch.first_number;
    Morse_complex::Level& level = m_complex.levels[k];
    Index* const vertices = level.vertices.empty() ? room(batch.critical_vertices, n * width)
                                                   : level.vertices.data() + first * width;
    for(std::size_t i = 0; i < n; ++i)
      std::memcpy(vertices + i * width, batch.vertices.data() + batch.order[i] * width,
                  width * sizeof(Index));
    for(std::size_t i = 0; i < n && k == 1; ++i)
      m_complex.ends[first + i] = {vertices[2 * i], vertices[2 * i + 1]};

    double* const values = level.values.data() + first;
    m_whole.measurers[k].measure(m_points, m_limits.alpha, {vertices, k, n, nullptr, nullptr, values});
    const auto absent = static_cast<std::size_t>(std::count(values, values + n, infinity));
    if(absent > 0 && !is_limited())
      require_finite(infinity);
    m_simplices += k <= m_limits.dimension ? n - absent : 0;
  }

  // Counts the simplices in the intervals that are not critical. Only a limit on alpha needs their sizes.
  void count_simplices(int k, std::size_t n, Batch& batch)
  {
    const std::size_t width = std::size_t(k) + 1, rest = n - batch.critical;
    const Index* const order = batch.order.data() + batch.critical;
    if(is_limited()) {
      Index* const vertices = room(batch.critical_vertices, rest * width);
      for(std::size_t i = 0; i < rest; ++i)
        std::copy_n(batch.vertices.data() + order[i] * width, width, vertices + i * width);
      m_whole.measurers[k].measure(m_points, m_limits.alpha,
                                   {vertices, k, rest, nullptr, nullptr, room(batch.values, rest)});
    }
    Simplex_array<std::size_t> by_negatives = {};
    for(std::size_t i = 0; i < rest; ++i)
      by_negatives[count_bits(batch.attached_facets[order[i]])] +=
          std::size_t(!is_limited() || batch.values[i] < infinity);
    std::size_t sum = 0;
    for(int negatives = 1; negatives <= k; ++negatives)
      for(std::size_t lacking = 0, ways = 1; ways > 0;
          ways = ways * (negatives - lacking) / (lacking + 1), ++lacking)
        sum += k - int(lacking) <= m_limits.dimension ? ways * by_negatives[negatives] : 0;
    m_simplices += sum;
  }

  // Records how the members of a simplex's interval cancel, for those below the top two dimensions.
  template <int K>
  void note_interval(int dimension, const Index* simplex, Index negative, Batch& batch)
  {
    const int k = fixed_or<K>(dimension), apex = lowest_bit(negative);
    for(Index lacking = negative; lacking != 0; lacking = (lacking - 1) & negative) {
      if(k == m_m && (lacking & (lacking - 1)) == 0)
        continue;
      Simplex_array<Index, K> member;
      int size = 0;
      for(int i = 0; i <= k; ++i) {
        member[size] = simplex[i];
        size += int(~(lacking >> i) & 1U);
      }
      if(size == 1) {
        m_vertex_flow.set_next(original(member[0]), original(simplex[apex]));
        continue;
      }
      with_constant<1, 2>(size - 1, [&](auto fixed) {
        const int width = fixed_or<fixed>(size - 1) + 1;
        Face_table::Writer& writer = batch.writers[width - 2];
        Index* const record = writer.next<fixed>();
        sort_descending(member.data(), (std::min)(width, int(member.size())), record);
        record[width] = ((lacking >> apex) & 1U) != 0 ? simplex[apex] : Morse_complex::vanishes;
        bring_home(record, width);
        writer.keep<fixed>();
      });
    }
  }

  // Enters the facets of the batch's n simplices in their table, untagged. K is the dimension of the facets.
  template <int K>
  void propose_facets(int dimension, std::size_t n, Batch& batch)
  {
    const int k = fixed_or<K>(dimension);
    Face_table::Writer& writer = batch.writers[k - 1];
    for(std::size_t s = 0; s < n; ++s) {
      const Index* const simplex = batch.vertices.data() + s * (k + 2);
      if(simplex[0] >= m_first_copy) {
        propose_facets_at_home<K>(k, simplex, writer);
        continue;
      }
      // A facet that the simplex attaches is in its own interval. Another takes its turn, which spares a
      // branch.
      const Index attached = batch.attached_facets[s];
      for(int turn = 0; turn <= k + 1; ++turn) {
        const int skip = ((attached >> turn) & 1U) != 0 ? lowest_bit(~attached) : turn;
        Index* const record = writer.next<K>();
        for(int i = 0; i <= k; ++i)
          record[i] = simplex[i + int(i >= skip)];
        record[k + 1] = no_index;
        writer.keep<K>();
      }
    }
  }

  // Proposes the facets of a periodic copy. It is out of line, so that the loop above calls nothing.
  template <int K>
  CGAL_ALPHA_COMPLEX_COLD void propose_facets_at_home(int k, const Index* simplex,
                                                      Face_table::Writer& writer) const
  {
    for(int skip = 0; skip <= k + 1; ++skip) {
      Index* const record = writer.next<K>();
      *std::remove_copy(simplex, simplex + k + 2, record, simplex[skip]) = no_index;
      bring_home(record, k + 1);
      writer.keep<K>();
    }
  }

  static void sort_descending(const Index* vertices, int n, Index* sorted)
  {
    sort_few(vertices, vertices, n, sorted, std::greater<>());
  }

  Whole_mesh m_whole;
  const Point_table& m_points;
  Index m_first_copy;
  Limits m_limits;
  const Execution& m_execution;
  int m_m, m_top; // the dimensions of the mesh, and of the Morse complex
  Morse_complex m_complex;
  std::vector<std::atomic<std::size_t>> m_counts; // of critical simplices, by dimension
  std::atomic<std::size_t> m_simplices = 0, m_finite_cells = 0;
  Flow_forest m_vertex_flow;
  Buffer<std::atomic<bool>> m_is_used; // by point, if some may be hidden
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MORSE_BUILDER_H
