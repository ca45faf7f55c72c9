// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_STRETCHES_SAVED_ARITHMETIC_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_STRETCHES_SAVED_ARITHMETIC_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <cfenv>

namespace CGAL::Kinetic::internal {

// Saves the floating-point modes of the thread that constructs it. A user's code can be run in them later, on
// any thread.
class Saved_arithmetic
{
public:
  Saved_arithmetic() { std::fegetenv(&m_modes); }

  // Calls `f` in the saved modes. Use it under a `Default_arithmetic`, whose modes hold again afterwards.
  template <class Function>
  void run(const Function& f) const
  {
    if(m_is_default && Default_arithmetic::is_in_force()) {
      f();
      Default_arithmetic::renew();
    } else {
      const Switch to_saved(m_modes);
      f();
    }
  }

private:
  // Sets all modes for as long as it lives. That is slow, and so is done only if they may differ.
  class Switch
  {
  public:
    explicit Switch(const std::fenv_t& modes)
    {
      std::fegetenv(&m_before);
      std::fesetenv(&modes);
    }
    Switch(const Switch&) = delete;
    Switch& operator=(const Switch&) = delete;
    ~Switch() { std::fesetenv(&m_before); }

  private:
    std::fenv_t m_before = {};
  };

  std::fenv_t m_modes = {};
  bool m_is_default = Default_arithmetic::is_in_force();
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_STRETCHES_SAVED_ARITHMETIC_H
