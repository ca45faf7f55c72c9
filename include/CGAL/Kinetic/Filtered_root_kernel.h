// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_FILTERED_ROOT_KERNEL_H
#define CGAL_KINETIC_FILTERED_ROOT_KERNEL_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Sign_profile.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/approximate.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/sharpen.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Bernstein_isolator.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Exact_root.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Root_shortcuts.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/isolate_exactly.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/refine_root.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/round_by_newton.h>

#include <boost/container/small_vector.hpp>
#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <boost/smart_ptr/intrusive_ref_counter.hpp>

#include <memory>
#include <optional>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Framework
/// The default root kernel. It builds a certificate's polynomial in floating point with an error bound, and
/// isolates roots inside the window only. When a bound fails, or when two times are too close to compare, it
/// tries twice the precision, and only then the exact polynomial.
///
/// \tparam Certificate a model of `KineticCertificate`
/// \cgalModels{KineticRootKernel}
template <class Certificate>
class Filtered_root_kernel
{
  // The certificate and the isolating interval of a root, from which its exact form is computed on demand.
  struct Recipe : boost::intrusive_ref_counter<Recipe, boost::thread_unsafe_counter>
  {
    Recipe(const Certificate& c, std::size_t later, Sign after, internal::Bracket interval)
        : later_roots(static_cast<std::uint16_t>(later)), sign_after(static_cast<std::int8_t>(after)),
          certificate(c), bracket(interval)
    {}

    std::uint16_t later_roots; // of the certificate in its window
    std::int8_t sign_after;
    internal::Kept_certificate<Certificate> certificate;
    internal::Bracket bracket;
    internal::Fraction fraction; // of the window, if the root has proved to be one; then `precise` is known
    internal::Bounded_number precise = {{}, -1}; // the error is negative until it is known
    std::shared_ptr<internal::Exact_root> exact; // shared by roots that have proved equal
  };

public:
  /// a double, or a root of a certificate
  class Time
  {
  public:
    /// the time `t`
    explicit Time(double t) : m_lower(t), m_upper(t) {}

    /// returns two doubles that enclose the time.
    std::pair<double, double> interval() const { return {m_lower, m_upper}; }

#ifndef DOXYGEN_RUNNING
    friend void prefetch_time(const Time& time)
    {
      internal::prefetch_lines<2>(time.m_recipe.get());
    }
#endif

  private:
    friend Filtered_root_kernel;
    friend internal::Root_shortcuts<Filtered_root_kernel>;
    Time(double lower, double upper, Recipe* recipe) : m_lower(lower), m_upper(upper), m_recipe(recipe) {}

    double m_lower, m_upper;
    boost::intrusive_ptr<Recipe> m_recipe;
  };

  /// the polynomial of a certificate, which must outlive it
  class Function
  {
  public:
    /// builds the polynomial.
    explicit Function(const Certificate& certificate)
        : m_certificate(certificate), m_window(certificate), m_p(approximate(certificate, m_window))
    {}

  private:
    friend Filtered_root_kernel;
    friend internal::Root_shortcuts<Filtered_root_kernel>;

    // Skips the check of the floating-point modes, which the caller has set.
    Function(const Certificate& certificate, const internal::Window& window)
        : m_certificate(certificate), m_window(window), m_p(internal::approximate(certificate, window))
    {}

    static internal::Approximate_polynomial approximate(const Certificate& certificate,
                                                        const internal::Window& window)
    {
      const internal::Default_arithmetic arithmetic;
      return internal::approximate(certificate, window);
    }

    const Certificate& m_certificate;
    internal::Window m_window;
    internal::Approximate_polynomial m_p;
  };

  /// returns the sign from `from` to the window's end if Descartes' rule shows that it is constant, and else
  /// zero.
  Sign descartes_filter(const Function& f, const Time& from) const
  {
    const internal::Default_arithmetic arithmetic;
    const double s = parameter(f.m_window, from);
    return internal::with_isolator(f.m_p,
                                   [s](const auto& isolator) { return isolator.sign_from(s, nullptr); });
  }

  /// returns the sign at `time` if floating point is certain of it, and else zero.
  Sign certain_sign_at(const Function& f, const Time& time) const
  {
    const internal::Default_arithmetic arithmetic;
    const double duration = f.m_window.end - f.m_window.start,
                 s = (time.m_lower - f.m_window.start) / duration;
    if(!(duration < 1e300))
      return ZERO;
    return internal::Bernstein_isolator(f.m_p).sign_near(
        std::clamp(s, 0., 1.), (time.m_upper - time.m_lower) / duration + 4 * internal::roundoff);
  }

  /// isolates the roots.
  Sign_profile<Time> solve(const Function& f) const
  {
    const internal::Default_arithmetic arithmetic;
    Sign_profile<Time> profile;
    profile.is_zero_at_start = false;
    if(solve_approximately(f, f.m_p, false, profile))
      return profile;

    // Roots at the window's ends, as after a start on a grid, are leading and trailing zeros: they are
    // dropped.
    const internal::Precise_polynomial sharp = internal::sharpen(f.m_certificate, f.m_window, f.m_p);
    int first = 0, last = sharp.size;
    while(first < last && sharp.c[first].magnitude() == 0)
      ++first;
    while(first < last && sharp.c[last - 1].magnitude() == 0)
      --last;
    profile.is_zero_at_start = first > 0;
    const bool is_known = first < last;
    if(!is_known && profile.is_zero_at_start) // all coefficients are zero
      return profile;
    if(is_known && certain_sign(sharp.c[first]) != ZERO && certain_sign(sharp.c[last - 1]) != ZERO &&
       solve_approximately(f, sharp.rounded(first, last), true, profile))
      return profile;

    if(const std::optional<internal::Short_polynomial> p = internal::Short_polynomial::of(sharp))
      if(const std::optional<internal::Short_roots> roots = internal::isolate_short(*p)) {
        Sign sign = profile.first_sign = certain_sign(sharp.c[first]);
        for(const auto& [bracket, fraction, changes_sign] : *roots) {
          sign = changes_sign ? -sign : sign;
          profile.roots.push_back(
              {root_in(f, bracket, roots->size() - 1 - profile.roots.size(), sign), sign});
          if(fraction.q != 0)
            set_fraction(*profile.roots.back().time.m_recipe, f.m_window, fraction);
        }
        return profile;
      }

    internal::Exact_polynomial form = internal::exact_form(f.m_certificate, sharp);
    profile.is_zero_at_start = CGAL::is_zero(form.c[0]);
    internal::drop_roots_at_ends(form);
    if(form.c.empty() || solve_approximately(f, internal::rounded(form), true, profile))
      return profile;

    // Short coefficients leave no room for close roots, only for multiple ones.
    const bool is_short = is_known && sharp.c[first].error == 0;
    profile.first_sign = CGAL::sign(form.c[0]);
    auto roots = internal::isolate_exactly(form, f.m_window, is_short ? 0 : 4);
    for(auto& [root, sign] : roots) {
      const double t = root.rounded();
      const Time time(std::nextafter(t, -internal::infinity), std::nextafter(t, internal::infinity),
                      new Recipe(f.m_certificate, roots.size() - 1 - profile.roots.size(), sign, {}));
      time.m_recipe->precise = root.enclosure();
      time.m_recipe->exact = std::make_shared<internal::Exact_root>(std::move(root));
      profile.roots.push_back({time, sign});
    }
    return profile;
  }

  /// compares two times exactly.
  Comparison_result compare(const Time& a, const Time& b) const
  {
    if(a.m_upper < b.m_lower || b.m_upper < a.m_lower)
      return a.m_upper < b.m_lower ? SMALLER : LARGER;
    return compare_close(a, b);
  }

  /// returns the double nearest to `time`.
  double to_double(const Time& time) const
  {
    const internal::Default_arithmetic arithmetic;
    if(!time.m_recipe)
      return time.m_lower;
    if(!time.m_recipe->exact && time.m_recipe->precise.error < 0)
      if(const std::optional<double> nearest =
             internal::round_by_newton(time.m_recipe->certificate, time.interval()))
        return arithmetic.pinned(*nearest);
    const double nearest = rounded(precise(time));
    return std::abs(nearest) < internal::infinity ? arithmetic.pinned(nearest + 0.)
                                                  : exact(*time.m_recipe).rounded();
  }

private:
  friend internal::Root_shortcuts<Filtered_root_kernel>;

  CGAL_ALPHA_COMPLEX_COLD static Comparison_result compare_close(const Time& a, const Time& b)
  {
    const internal::Default_arithmetic arithmetic;
    // Subnormal times may have looked equal to the caller.
    if(a.m_recipe == b.m_recipe)
      return CGAL::compare(arithmetic.pinned(a.m_lower), arithmetic.pinned(b.m_lower));
    if(a.m_recipe && b.m_recipe) {
      if(a.m_recipe->exact && a.m_recipe->exact == b.m_recipe->exact)
        return EQUAL;
      if(a.m_recipe->certificate == b.m_recipe->certificate)
        return CGAL::compare(int(b.m_recipe->later_roots), int(a.m_recipe->later_roots));
    }
    if(const Sign sign = certain_sign(precise(a) - precise(b)); sign != ZERO)
      return sign;
    if(!a.m_recipe || !b.m_recipe)
      return a.m_recipe ? exact(*a.m_recipe).compare(internal::Exact_float(b.m_lower)) : -compare_close(b, a);
    Recipe &first = *a.m_recipe, &second = *b.m_recipe;
    if(first.fraction.q != 0 && second.fraction.q != 0)
      if(const internal::Window one(first.certificate), other(second.certificate);
         one.start == other.start && one.end == other.end)
        return internal::compare_fractions(first.fraction, second.fraction);
    const Comparison_result order = exact(first).compare(exact(second));
    if(order == EQUAL)
      first.exact = second.exact =
          first.exact.use_count() > second.exact.use_count() ? first.exact : second.exact;
    return order;
  }

  // Returns a lower bound on a time's parameter in the window, which runs from 0 to 1.
  static double parameter(const internal::Window& window, const Time& time)
  {
    const double s =
        (time.m_lower - window.start) / (window.end - window.start) * (1 - 8 * internal::roundoff);
    return s > 0 && s < 1 ? s : 0;
  }

  static Time root_in(const Function& f, internal::Bracket bracket, std::size_t later_roots, Sign sign_after)
  {
    const double start = f.m_window.start, end = f.m_window.end;
    const double slack = 8 * internal::roundoff * (std::max)(std::abs(start), std::abs(end)) + 1e-300;
    const double lower = start * (1 - bracket.low) + end * bracket.low - slack;
    const double upper = start * (1 - bracket.high) + end * bracket.high + slack;
    return Time((std::max)(lower, start), (std::min)(upper, end),
                new Recipe(f.m_certificate, later_roots, sign_after, bracket));
  }

  // Isolates the roots of `p`, or returns false and leaves the profile empty.
  static bool solve_approximately(const Function& f, const internal::Approximate_polynomial& p,
                                  bool are_ends_known, Sign_profile<Time>& profile)
  {
    boost::container::small_vector<internal::Bracket, 4> brackets;
    bool is_certain = true;
    internal::with_isolator(p, [&](const auto& isolator) {
      is_certain = are_ends_known || isolator.has_certain_ends();
      if(is_certain)
        isolator.isolate([&](internal::Bracket bracket, bool is_doubtful) {
          brackets.push_back(bracket);
          is_certain &= !is_doubtful;
        });
    });
    if(!is_certain)
      return false;
    Sign sign = profile.first_sign = CGAL::sign(p.c[0]);
    for(std::size_t i = 0; i < brackets.size(); ++i) {
      sign = -sign;
      profile.roots.push_back({root_in(f, brackets[i], brackets.size() - 1 - i, sign), sign});
    }
    return true;
  }

  static internal::Precise_polynomial sharpen(const Recipe& recipe, const internal::Window& window)
  {
    return internal::sharpen(recipe.certificate, window, internal::approximate(recipe.certificate, window));
  }

  static void set_fraction(Recipe& recipe, const internal::Window& window, internal::Fraction fraction)
  {
    using Number = internal::Bounded_number;
    recipe.fraction = fraction;
    recipe.precise = window.start +
                     Number::difference(window.end, window.start) * (Number(fraction.p) / Number(fraction.q));
  }

  static internal::Bounded_number precise(const Time& time)
  {
    if(!time.m_recipe)
      return time.m_lower;
    Recipe& recipe = *time.m_recipe;
    if(recipe.precise.error < 0) {
      const internal::Window window(recipe.certificate);
      const internal::Precise_polynomial sharp = sharpen(recipe, window);
      std::optional<internal::Short_polynomial> p = internal::Short_polynomial::of(sharp);
      if(const internal::Fraction guess =
             p ? internal::simple_fraction_in(recipe.bracket) : internal::Fraction();
         p && p->divide_by(guess))
        set_fraction(recipe, window, guess);
      else
        recipe.precise = internal::refine_root(sharp, recipe.bracket, window);
    }
    return recipe.precise;
  }

  static internal::Exact_root& exact(Recipe& recipe)
  {
    if(recipe.exact)
      return *recipe.exact;
    const internal::Window window(recipe.certificate);
    internal::Exact_polynomial form;
    if(recipe.fraction.q != 0) {
      form = internal::linear_form(recipe.fraction);
    } else {
      form = internal::exact_form(recipe.certificate, sharpen(recipe, window));
      internal::drop_roots_at_ends(form);
      internal::reduce_to_fraction(form, recipe.bracket);
    }
    const internal::Exact_float start(window.start), duration = internal::Exact_float(window.end) - start;
    recipe.exact =
        std::make_shared<internal::Exact_root>(internal::in_powers_of_time(form, window),
                                               start + duration * internal::Exact_float(recipe.bracket.low),
                                               start + duration * internal::Exact_float(recipe.bracket.high));
    return *recipe.exact;
  }
};

namespace internal {

// The fast paths of Filtered_root_kernel, for a certificate that has at most one root to come.
template <class Certificate>
struct Root_shortcuts<Filtered_root_kernel<Certificate>>
{
  using Kernel = Filtered_root_kernel<Certificate>;
  using Time = typename Kernel::Time;
  using Function = typename Kernel::Function;

  static Function function(const Certificate& certificate)
  {
    return Function(certificate, Window(certificate));
  }

  static Sign sign_after_last_root(const Certificate& certificate, const Time& now)
  {
    const bool is_last =
        now.m_recipe && now.m_recipe->later_roots == 0 && now.m_recipe->certificate == certificate;
    return is_last ? Sign(now.m_recipe->sign_after) : ZERO;
  }

  CGAL_ALPHA_COMPLEX_FLATTEN static Sign sign_before_last_root(const Kernel& /*kernel*/, const Function& f,
                                                               const Time& now, std::optional<Time>& root)
  {
    const double s = Kernel::parameter(f.m_window, now);
    std::optional<Bracket> bracket;
    const Sign sign =
        with_isolator(f.m_p, [&](const auto& isolator) { return isolator.sign_from(s, &bracket); });
    if(!bracket)
      return sign;
    Time time = Kernel::root_in(f, *bracket, 0, -sign);
    if(!(time.m_lower > now.m_upper))
      return ZERO;
    root.emplace(std::move(time));
    return sign;
  }
};

} // namespace internal
} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_FILTERED_ROOT_KERNEL_H
