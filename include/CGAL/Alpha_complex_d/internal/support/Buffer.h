// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BUFFER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BUFFER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <boost/core/noinit_adaptor.hpp>

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Asks Linux to back the memory with huge pages, since the first touch of a small page costs as much as
// filling it several times. Where Linux refuses, nothing is lost.
inline void ask_for_large_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes)
{
#if defined(MADV_HUGEPAGE) && !defined(CGAL_ALPHA_COMPLEX_NO_LARGE_PAGES)
  constexpr std::size_t page = std::size_t(1) << 21U;
  if(std::align(page, page, memory, bytes) != nullptr)
    madvise(memory, bytes - bytes % page, MADV_HUGEPAGE);
#endif
}

// Gives the whole huge pages of a range back to the system, and returns where the rest starts. Their contents
// are lost.
template <class T>
T* give_back_pages(T* first, [[maybe_unused]] T* last)
{
#ifdef __linux__
  constexpr std::size_t page = std::size_t(1) << 21U;
  void* start = first;
  if(std::size_t bytes = std::size_t(last - first) * sizeof(T);
     std::align(page, page, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % page, MADV_DONTNEED);
    return static_cast<T*>(start) + (bytes - bytes % page) / sizeof(T);
  }
#endif
  return first;
}

// An allocator that neither initializes nor destroys elements, and asks for huge pages. Boost's adaptor alone
// destroys numbers one by one, and g++ does not always remove that loop.
template <class T>
struct Buffer_allocator : boost::noinit_adaptor<std::allocator<T>>
{
  static_assert(std::is_trivially_destructible_v<T>);

  template <class U>
  struct rebind
  {
    using other = Buffer_allocator<U>;
  };

  using boost::noinit_adaptor<std::allocator<T>>::noinit_adaptor;

  T* allocate(std::size_t n)
  {
    T* memory = std::allocator<T>().allocate(n);
    ask_for_large_pages(memory, n * sizeof(T));
    return memory;
  }

  void destroy(T* /*element*/) {}
};

// A vector that leaves new elements uninitialized, for large arrays that are about to be overwritten.
template <class T>
using Buffer = std::vector<T, Buffer_allocator<T>>;

// Grows a scratch buffer to at least `size` elements, keeping its contents, and returns its data.
template <class T>
T* room(Buffer<T>& buffer, std::size_t size)
{
  if(buffer.size() < size)
    buffer.resize(2 * size);
  return buffer.data();
}

// Empties a container and returns its memory.
template <class Container>
void release(Container& container)
{
  Container().swap(container);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BUFFER_H
