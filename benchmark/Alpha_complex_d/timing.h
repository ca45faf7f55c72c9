// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BENCHMARK_TIMING_H
#define BENCHMARK_TIMING_H

#include "io/Point_file.h"

#include <chrono>
#include <iostream>
#include <vector>

// The 3D points of a file, over `divisor`. A third of a double is no double, and lazy numbers have yet to
// compute it.
template <class Point, class Number = double>
std::vector<Point> points_of(const char* path, int divisor = 1)
{
  const alpha_tool::Point_file file = alpha_tool::read_points(path, {});
  std::vector<Point> points;
  points.reserve(file.size());
  for(std::size_t i = 0; i < file.size(); ++i)
    points.emplace_back(Number(file.point(i)[0]) / divisor, Number(file.point(i)[1]) / divisor,
                        Number(file.point(i)[2]) / divisor);
  return points;
}

// Prints the time that building takes, together with asking the result for a count. Destroying it is not
// counted.
template <class Build, class Count>
void report(const Build& build, const Count& count)
{
  const auto start = std::chrono::steady_clock::now();
  const auto result = build();
  const std::size_t size = count(result);
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::cout << "{\"seconds\": " << seconds.count() << ", \"count\": " << size << "}\n";
}

#endif // BENCHMARK_TIMING_H
