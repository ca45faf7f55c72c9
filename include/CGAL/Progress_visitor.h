// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PROGRESS_VISITOR_H
#define CGAL_PROGRESS_VISITOR_H

#include <CGAL/license/Alpha_complex_d.h>

#include <cstddef>
#include <stdexcept>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// The default visitor: it shows nothing and never stops the work.
/// \cgalModels{ProgressVisitor}
struct Silent_progress_visitor
{
  /// returns `true`.
  bool progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) const { return true; }
};

/// \ingroup PkgAlphaComplexDClasses
/// Thrown by a computation whose `ProgressVisitor` asked it to stop.
class Cancelled_exception : public std::runtime_error
{
public:
  Cancelled_exception() : std::runtime_error("the computation was cancelled") {}
};

} // namespace CGAL

#endif // CGAL_PROGRESS_VISITOR_H
