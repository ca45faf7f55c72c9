// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLOCK_MESSAGE_H
#define CGAL_BLOCK_MESSAGE_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <cstring>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// Values that one rank of a `Block_team` sends to another, which reads them in the order in which they were
/// put. Each is trivially copyable, or a `std::vector` of values. All ranks must store numbers alike.
// Boost's archives would pack each value by a call into MPI, and hold 2 GB at most.
class Block_message
{
  using Bytes = Alpha_complexes::internal::Buffer<char>;
  using Exact_number = Alpha_complexes::internal::Exact_number;
  using Index = Alpha_complexes::internal::Index;
  using Point_table = Alpha_complexes::internal::Point_table;

public:
  /// \cond
  Bytes& bytes() { return m_bytes; }
  const Bytes& bytes() const { return m_bytes; }
  /// \endcond

  /// returns whether all values have been read.
  bool is_read() const { return m_read == m_bytes.size(); }

  /// appends values.
  template <class... Values>
  void put(const Values&... values)
  {
    (put_one(values), ...);
  }

  /// reads the next values.
  template <class... Values>
  void get(Values&... values)
  {
    (get_one(values), ...);
  }

  /// returns the next value.
  template <class Value>
  Value take()
  {
    Value value{};
    get_one(value);
    return value;
  }

  /// \cond
  void put_row(const Point_table& points, Index i)
  {
    const Row_kind kind = !points.are_doubles(&i, 1) ? EXACT : points.weight(i) != 0 ? WEIGHTED : PLAIN;
    put(kind);
    if(kind == EXACT)
      return put(points.row(i));
    write(points.point(i), points.dimension());
    if(kind == WEIGHTED)
      put(points.weight(i));
  }

  // Reads a point, and appends it to a table of the same dimension.
  Index get_row(Point_table& points)
  {
    const auto kind = take<Row_kind>();
    if(kind == EXACT)
      return points.push_back(take<std::vector<Exact_number>>());
    m_row.resize(points.dimension());
    read(m_row.data(), m_row.size());
    return points.push_back(m_row.data(), kind == WEIGHTED ? take<double>() : 0);
  }
  /// \endcond

private:
  enum Row_kind : std::uint8_t { PLAIN, WEIGHTED, EXACT };

  template <class T>
  void write(const T* values, std::size_t n)
  {
    static_assert(std::is_trivially_copyable_v<T>);
    m_bytes.resize(m_bytes.size() + n * sizeof(T));
    if(n > 0)
      std::memcpy(m_bytes.data() + m_bytes.size() - n * sizeof(T), values, n * sizeof(T));
  }

  template <class T>
  void read(T* values, std::size_t n)
  {
    CGAL_assertion(m_read + n * sizeof(T) <= m_bytes.size());
    if(n > 0)
      std::memcpy(values, m_bytes.data() + m_read, n * sizeof(T));
    m_read += n * sizeof(T);
  }

  template <class T>
  void put_one(const T& value)
  {
    write(&value, 1);
  }

  template <class T>
  void get_one(T& value)
  {
    read(&value, 1);
  }

  template <class T, class Allocator>
  void put_one(const std::vector<T, Allocator>& values)
  {
    put(std::uint64_t(values.size()));
    if constexpr(std::is_trivially_copyable_v<T>)
      write(values.data(), values.size());
    else
      for(const T& value : values)
        put(value);
  }

  template <class T, class Allocator>
  void get_one(std::vector<T, Allocator>& values)
  {
    values.resize(take<std::uint64_t>());
    if constexpr(std::is_trivially_copyable_v<T>)
      read(values.data(), values.size());
    else
      for(T& value : values)
        get(value);
  }

  void put_one(const Exact_number& x)
  {
    put(x.is_two_words());
    if(x.is_two_words())
      return put(x.words());
    const Gmpq q = x.rational();
    std::vector<char> digits(mpz_sizeinbase(mpq_numref(q.mpq()), 32) +
                             mpz_sizeinbase(mpq_denref(q.mpq()), 32) + 3);
    mpq_get_str(digits.data(), 32, q.mpq());
    put(digits);
  }

  void get_one(Exact_number& x)
  {
    x = take<bool>() ? Exact_number(take<Alpha_complexes::internal::Double_double>())
                     : Exact_number(Gmpq(std::string(take<std::vector<char>>().data()), 32));
  }

  Bytes m_bytes;
  std::size_t m_read = 0;
  std::vector<double> m_row;
};

} // namespace CGAL

#endif // CGAL_BLOCK_MESSAGE_H
