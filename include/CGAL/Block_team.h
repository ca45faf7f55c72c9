// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLOCK_TEAM_H
#define CGAL_BLOCK_TEAM_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Block_message.h>
#include <CGAL/Progress_visitor.h>

#include <exception>
#include <functional>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// The processes, or *ranks*, that work on one input in blocks. This class by itself is a team of one, and
/// `Mpi_block_team` is that of a communicator. A program needs it to run steps of its own among those of the
/// package, such as reading a file on several ranks, so that a failure on one rank reaches all.
///
/// Ranks speak only by `exchange()` and the functions after it, which all call in the same order and within
/// `together()`. Each starts with a roll call, and a rank whose work has thrown answers the next roll call
/// with that news. So no rank ever waits for one that has given up.
class Block_team
{
public:
  using Messages = std::vector<Block_message>; ///< one message for each rank

  /// constructs a team of one. A derived class passes its own rank and the number of ranks.
  explicit Block_team(int rank = 0, int size = 1) : m_rank(rank), m_size(size) {}
  Block_team(const Block_team&) = delete;
  Block_team& operator=(const Block_team&) = delete;
  virtual ~Block_team() = default;

  int rank() const { return m_rank; }          ///< returns this rank's number, from 0.
  int size() const { return m_size; }          ///< returns the number of ranks.
  bool is_root() const { return m_rank == 0; } ///< returns whether this is rank 0.

  /// returns how many bytes this rank has sent to others.
  std::uint64_t bytes_sent() const { return m_bytes_sent; }

  /// runs `work`. All ranks call this. If `work` throws on some, it throws on all: the exception of the first
  /// such rank, or elsewhere one of the same standard type and with the same text.
  void together(const std::function<void()>& work)
  {
    if(m_size == 1 || m_is_working)
      return work();
    m_is_working = true;
    m_answers.clear();
    std::exception_ptr own;
    try {
      work();
      take_roll(std::vector<std::uint64_t>(m_size, 0));
    } catch(const Others_have_failed&) {
      // The roll call has told all ranks.
    } catch(...) {
      own = std::current_exception();
      if(!has_heard_of_failure()) {
        raise_alarm();
        m_answers = roll_call(std::vector<std::uint64_t>(m_size, failed));
      }
    }
    m_is_working = false;
    if(has_heard_of_failure())
      share_failure(own);
  }

  /// returns the rank that has the original exception, after `together()` has thrown.
  int first_failed() const { return m_first_failed; }

  /// throws if another rank has failed. Long work calls this now and then.
  void check_others()
  {
    if(m_size > 1 && hears_alarm())
      take_roll(std::vector<std::uint64_t>(m_size, 0));
  }

  /// sends each rank its message, and returns what they have sent.
  Messages exchange(Messages out)
  {
    if(m_size == 1)
      return out;
    std::vector<const Block_message*> addresses;
    for(const Block_message& message : out)
      addresses.push_back(&message);
    Messages in = send_to_others(addresses);
    in[m_rank] = std::move(out[m_rank]);
    return in;
  }

  /// sends all ranks the same message, and returns what they have sent.
  Messages tell_all(Block_message message)
  {
    Messages in =
        m_size == 1 ? Messages(1) : send_to_others(std::vector<const Block_message*>(m_size, &message));
    in[m_rank] = std::move(message);
    return in;
  }

  /// returns each rank's `value`, which is of a type that a `Block_message` takes.
  template <class Value>
  std::vector<Value> all_values(const Value& value)
  {
    Block_message message;
    message.put(value);
    std::vector<Value> values;
    for(Block_message& answer : tell_all(std::move(message)))
      values.push_back(answer.take<Value>());
    return values;
  }

  /// returns the sum of the values of all ranks.
  template <class Value>
  Value sum(const Value& value)
  {
    Value result{};
    for(const Value& term : all_values(value))
      result += term;
    return result;
  }

  /// throws `std::invalid_argument`, with `name` in its text, unless all ranks pass the same `value`.
  template <class Value>
  void require_same(const Value& value, const char* name)
  {
    for(const Value& theirs : all_values(value))
      if(theirs != value)
        throw std::invalid_argument(std::string("the ranks differ in ") + name);
  }

  /// appends the lists of all other ranks to that of rank 0, and empties them.
  template <class List>
  void collect(List& list)
  {
    Messages out(m_size);
    if(!is_root())
      out[0].put(std::exchange(list, {}));
    for(Block_message& message : exchange(std::move(out)))
      if(!message.is_read()) {
        const List part = std::exchange(message, {}).take<List>();
        list.insert(list.end(), part.begin(), part.end());
      }
  }

protected:
  /// sends each rank its number, and returns theirs.
  virtual std::vector<std::uint64_t> roll_call(const std::vector<std::uint64_t>& numbers) { return numbers; }

  /// sends and receives the messages of the other ranks. Those that come in have their sizes already.
  virtual void transfer(const std::vector<const Block_message*>& /*out*/, Messages& /*in*/) {}

  /// signals a failure to all other ranks, without waiting for them.
  virtual void raise_alarm() {}
  /// returns whether such a signal has come, and has not been cleared.
  virtual bool hears_alarm() { return false; }
  /// clears the signals of the given ranks.
  virtual void clear_alarms(const std::vector<int>& /*raisers*/) {}

private:
  static constexpr std::uint64_t failed = ~std::uint64_t(0);

  struct Others_have_failed
  {};

  // Whether the last roll call reported a failure. None follows then, even while this rank's threads unwind.
  bool has_heard_of_failure() const { return std::count(m_answers.begin(), m_answers.end(), failed) > 0; }

  void take_roll(const std::vector<std::uint64_t>& numbers)
  {
    CGAL_precondition(m_is_working);
    if(!has_heard_of_failure())
      m_answers = roll_call(numbers);
    if(has_heard_of_failure())
      throw Others_have_failed();
  }

  Messages send_to_others(const std::vector<const Block_message*>& out)
  {
    std::vector<std::uint64_t> sizes(m_size, 0);
    for(int r = 0; r < m_size; ++r)
      m_bytes_sent += sizes[r] = r == m_rank ? 0 : out[r]->bytes().size();
    take_roll(sizes);
    Messages in(m_size);
    for(int r = 0; r < m_size; ++r)
      in[r].bytes().resize(m_answers[r]);
    // A second roll call, since that allocation may have failed on some rank.
    take_roll(sizes);
    transfer(out, in);
    return in;
  }

  // Encodes an exception as the index of the first of `Types` that it matches, and rethrows by that index.
  template <class... Types>
  struct Kinds
  {
    static std::uint8_t of(const std::exception& error)
    {
      std::uint8_t kind = 0;
      (void)((dynamic_cast<const Types*>(&error) != nullptr || (++kind, false)) || ...);
      return kind;
    }

    [[noreturn]] static void raise(int kind, const char* text)
    {
      ((kind-- == 0 ? raise_as<Types>(text) : void()), ...);
      throw std::runtime_error(text);
    }

    template <class Type>
    static void raise_as([[maybe_unused]] const char* text)
    {
      if constexpr(std::is_constructible_v<Type, const char*>)
        throw Type(text);
      else
        throw Type();
    }
  };
  using Failure_kinds = Kinds<std::bad_alloc, Cancelled_exception, std::invalid_argument, std::length_error,
                              std::logic_error, std::overflow_error, std::range_error>;

  [[noreturn]] void share_failure(const std::exception_ptr& own)
  {
    std::vector<int> raisers;
    for(int r = 0; r < m_size; ++r)
      if(m_answers[r] == failed)
        raisers.push_back(r);
    clear_alarms(raisers);
    m_first_failed = raisers.front();

    // The first failure, as sent to all ranks. Its size is fixed, so it needs no roll call.
    struct Report
    {
      std::uint8_t kind = 255;
      std::array<char, 1024> text = {"another rank has failed"};
    } report;
    Messages in(m_size);
    Block_message told;
    if(m_rank == m_first_failed) {
      try {
        std::rethrow_exception(own);
      } catch(const std::exception& error) {
        report = {Failure_kinds::of(error), {}};
        std::string_view(error.what()).copy(report.text.data(), report.text.size() - 1);
      } catch(...) {
        // An exception of another type has no text, so the default report stands.
      }
      told.put(report);
    } else {
      in[m_first_failed].put(report);
    }
    transfer(std::vector<const Block_message*>(m_size, &told), in);
    if(m_rank == m_first_failed)
      std::rethrow_exception(own);
    in[m_first_failed].get(report);
    Failure_kinds::raise(report.kind, report.text.data());
  }

  int m_rank, m_size, m_first_failed = 0;
  bool m_is_working = false;
  std::vector<std::uint64_t> m_answers; // to the last roll call
  std::uint64_t m_bytes_sent = 0;
};

} // namespace CGAL

#endif // CGAL_BLOCK_TEAM_H
