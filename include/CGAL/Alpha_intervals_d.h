// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_INTERVALS_D_H
#define CGAL_ALPHA_INTERVALS_D_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// How a simplex relates to the alpha shape at some alpha.
enum class Alpha_classification {
  EXTERIOR, ///< not in the complex
  SINGULAR, ///< on the shape's boundary, and a face of no other simplex of the complex
  REGULAR,  ///< on the shape's boundary, and a face of another simplex of the complex
  INTERIOR  ///< in the complex, and not on the shape's boundary
};

/// \ingroup PkgAlphaComplexDClasses
/// An interval of alpha that holds its lower end, but not its upper end.
struct Alpha_interval
{
  double lower; ///< the lower end
  double upper; ///< the upper end, possibly infinite

  /// returns whether the ends coincide.
  bool is_empty() const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    return arithmetic.pinned(!(arithmetic.pinned(lower) < upper));
  }
};

/// \ingroup PkgAlphaComplexDClasses
/// The intervals of alpha in which the simplices of a complex are singular, regular and interior: Section 5
/// and Table 5.1 of Edelsbrunner's *Weighted Alpha Shapes*.
///
/// Boundary and interior are relative to the affine hull of the points, so a plane in space has the
/// intervals that it has in 2D. If the complex was built up to an alpha, the thresholds past that alpha
/// are infinite. All numbers are exact ones, rounded to the nearest `double`.
///
/// \tparam Complex `Alpha_complex_d`, or `Periodic_alpha_complex_d` for the endless complex of all translates
template <class Complex>
class Alpha_intervals
{
public:
  /// the position of a simplex in the filtration
  using Simplex_index = Alpha_complex_d::Simplex_index;

  /// an interval of alpha
  using Interval = Alpha_interval;

  /// computes the intervals in linear time. The complex keeps them, so a second call takes constant time.
  /// \exception std::invalid_argument if `complex` was cut below the dimension that its points span
  explicit Alpha_intervals(const Complex& complex)
      : m_complex(complex), m_table(&data_of(quotient()).interval_table)
  {
    std::call_once(data_of(quotient()).has_intervals,
                   [&] { data_of(quotient()).interval_table = table_of(quotient()); });
    if(m_table->top > complex.dimension() && complex.dimension() == complex.dimension_limit())
      throw std::invalid_argument("intervals need a complex that is not cut at a dimension");
  }

  /// returns the complex.
  const Complex& complex() const& { return m_complex; }

  /// returns the size of `s`: the squared radius of its smallest orthosphere.
  double size(Simplex_index s) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    if(!quotient().is_attached(s))
      return quotient().alpha(s);
    const Alpha_complexes::internal::Orthosphere<> sphere(
        data_of(quotient()).points, quotient().vertices(s).begin(), quotient().dimension(s));
    return arithmetic.pinned(sphere.size());
  }

  /// returns the least value of a coface of `s`; for a top-dimensional simplex, its size.
  double mu_lower(Simplex_index s) const { return m_table->mu_lower[s]; }

  /// returns the largest size of a coface of `s`; for a top-dimensional simplex, its own size.
  /// In a complex with an alpha limit this is infinite for the simplices that are not interior at the limit.
  double mu_upper(Simplex_index s) const
  {
    return m_table->is_on_boundary[s] && !is_whole() ? unlimited_alpha : m_table->mu_upper[s];
  }

  /// returns whether `s` lies on the boundary of the convex hull of the points. In periodic space, only
  /// slabs and wires have one.
  /// \exception std::logic_error if the complex has an alpha limit
  bool is_on_hull(Simplex_index s) const
  {
    if(!is_whole())
      throw std::logic_error("the convex hull is known only to a complex without an alpha limit");
    return m_table->is_on_boundary[s];
  }

  /// returns the interval in which `s` has the given class, as in Table 5.1.
  Interval interval(Simplex_index s, Alpha_classification type) const
  {
    const double interior_from = m_table->is_on_boundary[s] ? unlimited_alpha : m_table->mu_upper[s];
    switch(type) {
    case Alpha_classification::EXTERIOR:
      return {-unlimited_alpha, quotient().alpha(s)};
    case Alpha_classification::SINGULAR:
      return {quotient().alpha(s), m_table->mu_lower[s]};
    case Alpha_classification::REGULAR:
      return {m_table->mu_lower[s], interior_from};
    default:
      return {interior_from, unlimited_alpha};
    }
  }

  /// classifies `s` at `alpha`. The decision is exact, also where `alpha` equals a rounded threshold.
  /// \exception std::invalid_argument unless `alpha <= complex().alpha_limit()`
  Alpha_classification classify(Simplex_index s, const Alpha_value& alpha) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    if(!(number_of(alpha) <= data_of(quotient()).limits.alpha))
      throw std::invalid_argument("alpha is past the limit that the complex was built to");
    if(!quotient().is_present(s, alpha))
      return Alpha_classification::EXTERIOR;
    if(!m_table->is_on_boundary[s] && are_all_cofaces_present(s, alpha))
      return Alpha_classification::INTERIOR;
    return is_any_coface_present(s, alpha) ? Alpha_classification::REGULAR : Alpha_classification::SINGULAR;
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Complex complex() const&&
  {
    return complex();
  }
#endif

private:
  using Table = Alpha_complexes::internal::Interval_table;

  const Alpha_complex_d& quotient() const
  {
    return quotient_of(m_complex);
  }

  static Table table_of(const Alpha_complex_d& complex)
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    // One dimension more than the complex has is as good as any number more.
    Table table{impl::affine_hull(data_of(complex).points, complex.dimension() + 1).dimension(),
                std::vector<double>(complex.size(), unlimited_alpha),
                std::vector<double>(complex.size(), -unlimited_alpha),
                std::vector<bool>(complex.size(), false)};
    auto& [top, lower, upper, is_on_boundary] = table;

    // Edelsbrunner's rule 5.3. Going backwards, each simplex is final before it updates its facets.
    std::vector<bool> has_two_cofacets(complex.size(), false);
    for(auto s = static_cast<Simplex_index>(complex.size()); s-- > 0;) {
      const int k = complex.dimension(s);
      if(k == top)
        lower[s] = upper[s] = complex.alpha(s);
      else if(lower[s] == unlimited_alpha || (k + 1 == top && !has_two_cofacets[s]))
        is_on_boundary[s] = true;
      for(const Simplex_index facet : complex.boundary(s)) {
        has_two_cofacets[facet] = lower[facet] != unlimited_alpha;
        lower[facet] = complex.alpha(s);
        upper[facet] = (std::max)(upper[facet], upper[s]);
        if(is_on_boundary[s])
          is_on_boundary[facet] = true;
      }
    }
    return table;
  }

  bool is_whole() const
  {
    return quotient().alpha_limit() == unlimited_alpha;
  }

  bool is_any_coface_present(Simplex_index s, const Alpha_value& alpha) const
  {
    if(m_table->mu_lower[s] != number_of(alpha).nearest())
      return m_table->mu_lower[s] < number_of(alpha).nearest();
    const auto up = quotient().cofacets(s);
    return std::any_of(up.begin(), up.end(),
                       [&](Simplex_index t) { return quotient().is_present(t, alpha); });
  }

  bool are_all_cofaces_present(Simplex_index s, const Alpha_value& alpha) const
  {
    if(m_table->mu_upper[s] != number_of(alpha).nearest() ||
       number_of(alpha) == data_of(quotient()).limits.alpha)
      return m_table->mu_upper[s] <= number_of(alpha).nearest();
    const std::vector<Simplex_index> up = quotient().cofaces(s);
    return std::all_of(up.begin(), up.end(), [&](Simplex_index t) {
      return quotient().dimension(t) < m_table->top || quotient().is_present(t, alpha);
    });
  }

  Complex m_complex;
  const Table* m_table;
};

/// \ingroup PkgAlphaComplexDClasses
/// The intervals of a complex in open space.
using Alpha_intervals_d = Alpha_intervals<Alpha_complex_d>;

} // namespace CGAL

#endif // CGAL_ALPHA_INTERVALS_D_H
