// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BOX_TREE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BOX_TREE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Execution.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A hierarchy of boxes in 3D, for rays along the first axis whose end moves closer as they hit something.
// CGAL's AABB tree takes a kernel's objects, and documents no such traversal.
class Box_tree
{
public:
  struct Box
  {
    std::array<double, 3> low = {infinity, infinity, infinity}, high = {-infinity, -infinity, -infinity};

    void add(const Box& other)
    {
      for(int j = 0; j < 3; ++j) {
        low[j] = (std::min)(low[j], other.low[j]);
        high[j] = (std::max)(high[j], other.high[j]);
      }
    }

    bool meets(const Box& other) const
    {
      bool result = true;
      for(int j = 0; j < 3; ++j)
        result &= larger(low[j], other.low[j]) <= (std::min)(high[j], other.high[j]);
      return result;
    }
  };

  struct Item
  {
    Box box;
    Index index;
  };

  Box_tree(std::vector<Item> items, const Execution& execution) : m_items(std::move(items))
  {
    build(1, 0, m_items.size(), execution);
  }

  // Calls `f` on the items that meet `query`, which it may shrink, roughly from the low end of the first
  // axis.
  template <class Function>
  void for_each_meeting(const Box& query, const Function& f) const
  {
    visit(1, 0, m_items.size(), query, f);
  }

private:
  static constexpr std::size_t leaf_size = 6;

  // Node i has the children 2 i and 2 i + 1, with half of its items each.
  void build(std::size_t node, std::size_t first, std::size_t last, const Execution& execution)
  {
    if(node == 1 || last - first > 4096)
      execution.report("building a tree", first, m_items.size());
    Box box;
    for(std::size_t i = first; i < last; ++i)
      box.add(m_items[i].box);
    m_nodes.resize((std::max)(m_nodes.size(), node + 1));
    m_nodes[node] = box;
    if(last - first <= leaf_size)
      return;
    int axis = 0;
    for(int j = 1; j < 3; ++j)
      axis = box.high[j] - box.low[j] > box.high[axis] - box.low[axis] ? j : axis;
    const std::size_t middle = (first + last) / 2;
    std::nth_element(m_items.data() + first, m_items.data() + middle, m_items.data() + last,
                     [axis](const Item& a, const Item& b) {
                       return a.box.low[axis] + a.box.high[axis] < b.box.low[axis] + b.box.high[axis];
                     });
    build(2 * node, first, middle, execution);
    build(2 * node + 1, middle, last, execution);
  }

  template <class Function>
  void visit(std::size_t node, std::size_t first, std::size_t last, const Box& query, const Function& f) const
  {
    if(!m_nodes[node].meets(query))
      return;
    if(last - first > leaf_size) {
      visit(2 * node, first, (first + last) / 2, query, f);
      visit(2 * node + 1, (first + last) / 2, last, query, f);
      return;
    }
    for(std::size_t i = first; i < last; ++i)
      if(m_items[i].box.meets(query))
        f(m_items[i]);
  }

  std::vector<Item> m_items;
  std::vector<Box> m_nodes;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BOX_TREE_H
