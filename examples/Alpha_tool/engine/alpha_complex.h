// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_ALPHA_COMPLEX_H
#define ALPHA_TOOL_ALPHA_COMPLEX_H

#include "Job.h"

#include <CGAL/Alpha_complex_d.h>

namespace alpha_tool {

struct Built_complex
{
  CGAL::Alpha_complex_d complex;

  // The keys that every summary of a complex starts with.
  Json_object summary;
};

// Builds by the method of the job's options.
Built_complex build_complex(Job& job, const Point_file& points, double alpha, int max_dimension);

} // namespace alpha_tool

#endif // ALPHA_TOOL_ALPHA_COMPLEX_H
