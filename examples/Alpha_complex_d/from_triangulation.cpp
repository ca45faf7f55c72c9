#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/make_alpha_complex_from_triangulation.h>

#include <iostream>

// A model of ProgressVisitor that gives up after a number of reports.
struct Patience
{
  bool progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) { return reports-- > 0; }
  int reports;
};

int main()
{
  CGAL::Delaunay_triangulation_2<CGAL::Epick> triangulation;
  for(int x = 0; x < 10; ++x)
    for(int y = 0; y < 10; ++y)
      triangulation.insert({x, y});

  for(const int reports : {1000, 1}) {
    try {
      const auto graph = CGAL::make_alpha_complex_from_triangulation(
          triangulation, 0.25, 1, CGAL::parameters::visitor(Patience{reports}));
      std::cout << graph.number_of_simplices(1) << " edges\n";
    } catch(const CGAL::Cancelled_exception&) {
      std::cout << "cancelled\n";
    }
  }
  return 0;
}
