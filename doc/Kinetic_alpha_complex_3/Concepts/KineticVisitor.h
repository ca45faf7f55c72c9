/// \ingroup PkgKineticAlphaComplex3Concepts
/// \cgalConcept
/// Sees every simplex come and go. It is taken by reference.
/// \cgalHasModelsBegin
/// \cgalHasModels{CGAL::Kinetic::Zigzag_barcode}
/// \cgalHasModelsBare{any function of a `CGAL::Kinetic::Change`}
/// \cgalHasModelsEnd
class KineticVisitor
{
public:
  /// is called once for each moment at which the complex changes, after the change. It may query the complex,
  /// except in `fast_forward()`. It may also throw to stop the work: the complex then stands just after this
  /// change, and a further advance goes on with the next.
  ///
  /// It is also called, with no simplex removed or added, if a ball passes through a point that is all that
  /// the balls of a simplex have in common, as when two points meet at alpha 0. A barcode needs these
  /// bridges.
  void operator()(const CGAL::Kinetic::Change& change);
};
