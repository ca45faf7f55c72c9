// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_TABLES_H
#define CGAL_ALPHA_TEST_TABLES_H

#include "Cloud.h"

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

namespace test {

using Table = CGAL::Alpha_complexes::internal::Point_table;

inline Table table_of(const Cloud& cloud)
{
  Table table(int(cloud[0].x.size()));
  for(const Site& p : cloud)
    table.push_back(p.x.data(), p.w);
  return table;
}

// The same points moved exactly, by about their size or by up to 2^45 times as much.
inline Table with_tails(const Table& table, Random& random)
{
  std::vector<double> move(table.dimension());
  for(int j = 0; j < table.dimension(); ++j)
    move[j] = std::ldexp(real(random, -1, 1) * table.range(j).second,
                         integer(random, 0, 1) * integer(random, 0, 45));
  Table moved(table.dimension());
  for(std::uint32_t v = 0; v < table.size(); ++v) {
    auto row = table.row(v);
    for(int j = 0; j < table.dimension(); ++j) {
      const CGAL::Gmpq expected = row[j].rational() - move[j];
      row[j] = row[j] - move[j];
      CHECK(row[j].rational() == expected);
      CHECK(row[j] == CGAL::Alpha_complexes::internal::Exact_number(expected));
    }
    moved.push_back(row);
  }
  CHECK(!moved.has_rationals());
  return moved;
}

} // namespace test

#endif // CGAL_ALPHA_TEST_TABLES_H
