// SPDX-License-Identifier: GPL-3.0-or-later

// GUDHI's Simplex_tree takes our filtration, and its cohomology algorithm finds our bars in it.

#include "complexes.h"

#include <CGAL/persistence_diagram.h>

#include <gudhi/Persistent_cohomology.h>
#include <gudhi/Simplex_tree.h>

using namespace test;

int main()
{
  using Tree = Gudhi::Simplex_tree<>;
  Random random(9);
  for(const Kind kind : all_kinds) {
    const Complex complex = full(random_cloud(random, kind, 300, 3, true));
    Tree tree;
    CGAL::export_filtration(complex, tree);
    CHECK(tree.num_simplices() == complex.size());
    CHECK(!tree.make_filtration_non_decreasing());

    Gudhi::persistent_cohomology::Persistent_cohomology<Tree, Gudhi::persistent_cohomology::Field_Zp>
        cohomology(tree, true);
    cohomology.init_coefficients(2);
    cohomology.compute_persistent_cohomology();
    Barcode theirs;
    for(int degree = 0; degree <= 3; ++degree)
      for(const auto& [birth, death] : cohomology.intervals_in_dimension(degree))
        theirs.push_back({degree, birth, death});
    std::sort(theirs.begin(), theirs.end());
    CHECK(barcode_of(CGAL::persistence_diagram(complex)) == theirs);
  }
  return 0;
}
