// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_TEAM_TEAM_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_TEAM_TEAM_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/team/Message.h>
#include <CGAL/Progress_visitor.h>

#include <exception>
#include <functional>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The ranks that work on one input, as one of them sees it. By itself this is a team of one.
//
// They speak only by `exchange`, which all call in the same order. It starts with a roll call, and a rank
// whose work has thrown answers the next roll call with that news. So no rank ever waits for one that has
// given up.
class Team
{
public:
  using Messages = std::vector<Message>; // by rank

  explicit Team(int rank = 0, int size = 1) : m_rank(rank), m_size(size) {}
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  virtual ~Team() = default;

  int rank() const { return m_rank; }
  int size() const { return m_size; }
  bool is_root() const { return m_rank == 0; }

  // By this rank to others, so far.
  std::uint64_t bytes_sent() const { return m_bytes_sent; }

  // All ranks call this. If `work` throws on some, it throws on all: the exception of the first such rank, or
  // elsewhere one of the same standard type and with the same text.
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

  // After `together` has thrown: the rank that has the original exception.
  int first_failed() const { return m_first_failed; }

  // Long work calls this now and then, and so ends soon after another rank's.
  void check_others()
  {
    if(m_size > 1 && hears_alarm())
      take_roll(std::vector<std::uint64_t>(m_size, 0));
  }

  // Sends each rank its message, and returns what they have sent.
  Messages exchange(Messages out)
  {
    if(m_size == 1)
      return out;
    std::vector<const Message*> addresses;
    for(const Message& message : out)
      addresses.push_back(&message);
    Messages in = send_to_others(addresses);
    in[m_rank] = std::move(out[m_rank]);
    return in;
  }

  // Sends all ranks the same.
  Messages tell_all(Message message)
  {
    Messages in = m_size == 1 ? Messages(1) : send_to_others(std::vector<const Message*>(m_size, &message));
    in[m_rank] = std::move(message);
    return in;
  }

  // Of each rank. The value is one that a Message takes.
  template <class Value>
  std::vector<Value> all_values(const Value& value)
  {
    Message message;
    message.put(value);
    std::vector<Value> values;
    for(Message& answer : tell_all(std::move(message)))
      values.push_back(answer.take<Value>());
    return values;
  }

  template <class Value>
  Value sum(const Value& value)
  {
    Value result{};
    for(const Value& term : all_values(value))
      result += term;
    return result;
  }

  // For an argument that all ranks must have been given alike.
  template <class Value>
  void require_same(const Value& value, const char* name)
  {
    for(const Value& theirs : all_values(value))
      if(theirs != value)
        throw std::invalid_argument(std::string("the ranks differ in ") + name);
  }

  // Appends the lists of all other ranks to that of the root, and empties them.
  template <class List>
  void collect(List& list)
  {
    Messages out(m_size);
    if(!is_root())
      out[0].put(std::exchange(list, {}));
    for(Message& message : exchange(std::move(out)))
      if(!message.is_read()) {
        const List part = std::exchange(message, {}).take<List>();
        list.insert(list.end(), part.begin(), part.end());
      }
  }

protected:
  // Sends each rank its number, and returns theirs.
  virtual std::vector<std::uint64_t> roll_call(const std::vector<std::uint64_t>& numbers) { return numbers; }

  // Between this rank and the others. The messages `in` have their sizes.
  virtual void transfer(const std::vector<const Message*>& /*out*/, Messages& /*in*/) {}

  // A signal to all others, which does not wait for them. It is heard until it is cleared.
  virtual void raise_alarm() {}
  virtual bool hears_alarm() { return false; }
  virtual void clear_alarms(const std::vector<int>& /*raisers*/) {}

private:
  static constexpr std::uint64_t failed = ~std::uint64_t(0);

  struct Others_have_failed
  {};

  // There is no further roll call then, whatever else the threads of this rank meet as they unwind.
  bool has_heard_of_failure() const { return std::count(m_answers.begin(), m_answers.end(), failed) > 0; }

  void take_roll(const std::vector<std::uint64_t>& numbers)
  {
    CGAL_precondition(m_is_working);
    if(!has_heard_of_failure())
      m_answers = roll_call(numbers);
    if(has_heard_of_failure())
      throw Others_have_failed();
  }

  Messages send_to_others(const std::vector<const Message*>& out)
  {
    std::vector<std::uint64_t> sizes(m_size, 0);
    for(int r = 0; r < m_size; ++r)
      m_bytes_sent += sizes[r] = r == m_rank ? 0 : out[r]->bytes().size();
    take_roll(sizes);
    Messages in(m_size);
    for(int r = 0; r < m_size; ++r)
      in[r].bytes().resize(m_answers[r]);
    // Some rank may have had no room for that.
    take_roll(sizes);
    transfer(out, in);
    return in;
  }

  // The first of these types that an exception has is its kind.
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

    // All know its size, so it needs no roll call.
    struct Report
    {
      std::uint8_t kind = 255;
      std::array<char, 1024> text = {"another rank has failed"};
    } report;
    Messages in(m_size);
    Message told;
    if(m_rank == m_first_failed) {
      try {
        std::rethrow_exception(own);
      } catch(const std::exception& error) {
        report = {Failure_kinds::of(error), {}};
        std::string_view(error.what()).copy(report.text.data(), report.text.size() - 1);
      } catch(...) {
        // It has no text.
      }
      told.put(report);
    } else {
      in[m_first_failed].put(report);
    }
    transfer(std::vector<const Message*>(m_size, &told), in);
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

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_TEAM_TEAM_H
