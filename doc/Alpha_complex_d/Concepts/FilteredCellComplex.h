/// \ingroup PkgAlphaComplexDConcepts
/// \cgalConcept
/// A cell complex whose cells are numbered from 0 in the order of a filtration.
/// \cgalHasModelsBegin
/// \cgalHasModels{CGAL::Alpha_complex_d}
/// \cgalHasModels{CGAL::Order_k_mosaic_d}
/// \cgalHasModels{CGAL::Periodic_alpha_complex_d}
/// \cgalHasModelsEnd
class FilteredCellComplex
{
public:
  /// returns the number of cells, which is below 2^32 - 1.
  std::size_t size() const;

  /// returns the dimension of cell `c`, from 0 to 126.
  int dimension(std::uint32_t c) const;

  /// returns the value of `c`. Values do not decrease with `c`.
  double alpha(std::uint32_t c) const;

  /// returns a range of the numbers of the cells in the boundary of `c` over Z/2: each once, in any order,
  /// and all smaller than `c`.
  unspecified_type boundary(std::uint32_t c) const;

  /// returns the alpha past which cells were left out. This member is optional. With it, bars up to a larger
  /// alpha are refused, since those that die in between would seem to last.
  double alpha_limit() const;
};
