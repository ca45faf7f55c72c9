// SPDX-License-Identifier: GPL-3.0-or-later

#include "process.h"

#include "io/Output.h"
#include "io/available_memory.h"

#include <fcntl.h>
#include <gmp.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <limits>
#include <new>
#include <string_view>

namespace alpha_tool {
namespace {

Memory_messages last_words;
long page_budget = 0, pages_to_warn_at = 0;
std::atomic<bool> has_warning = false;
std::vector<int> statm_descriptors; // of this process, and then of its neighbours
std::terminate_handler default_terminate = nullptr;

struct Pages
{
  long resident, shared; // of those, with files and other processes
};

// Reads a process's pages from its statm file, where they are the second and the third number.
Pages pages_of(int descriptor)
{
  std::array<char, 128> text = {};
  const char *next = text.data(), *const end =
                                      next + (std::max)(pread(descriptor, text.data(), text.size() - 1, 0),
                                                        ssize_t(0));
  std::array<long, 3> numbers = {};
  for(long& number : numbers)
    if(next < end)
      next = std::from_chars(next, end, number).ptr + 1;
  return {numbers[1], numbers[2]};
}

// The timer's signal handler, which exits if memory is over budget. Of several processes the largest ends, so
// that there is one message.
void check_memory(int /*signal*/)
{
  const int saved_errno = errno;
  const Pages pages = pages_of(statm_descriptors[0]);
  const long own = pages.resident - pages.shared;
  long sum = pages.resident, largest = own;
  for(std::size_t i = 1; i < statm_descriptors.size(); ++i) {
    const Pages theirs = pages_of(statm_descriptors[i]);
    sum += theirs.resident - theirs.shared;
    largest = (std::max)(largest, theirs.resident - theirs.shared);
  }
  if(sum > page_budget && own == largest)
    exit_out_of_memory();
  if(sum > pages_to_warn_at)
    has_warning = true;
  errno = saved_errno;
}

void stop(int signal)
{
  Output::discard_all();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void* checked(void* memory)
{
  if(memory == nullptr)
    exit_out_of_memory();
  return memory;
}

// The terminate handler. TBB's workers throw uncaught when there is no room for another thread's stack.
[[noreturn]] void on_terminate()
{
  try {
    if(const std::exception_ptr error = std::current_exception())
      std::rethrow_exception(error);
  } catch(const std::bad_alloc&) {
    exit_out_of_memory();
  } catch(const std::exception& error) {
    if(std::string_view(error.what()).find("pthread_create") != std::string_view::npos)
      exit_out_of_memory();
  }
  Output::discard_all();
  default_terminate();
  std::abort();
}

} // namespace

void exit_out_of_memory() noexcept
{
  Output::discard_all();
  const std::string& message = has_read_input ? last_words.working : last_words.reading;
  [[maybe_unused]] const ssize_t ignored = write(STDERR_FILENO, message.data(), message.size());
  _exit(1);
}

void check_memory_left()
{
  if(has_warning)
    throw std::bad_alloc();
}

void guard_process(const Memory_messages& messages, const std::vector<int>& neighbours, bool warns)
{
  const std::string erase_bar = isatty(STDERR_FILENO) != 0 ? "\r\033[K" : "";
  last_words = {erase_bar + messages.reading, erase_bar + messages.working};
  for(const int signal : {SIGINT, SIGTERM, SIGHUP})
    if(std::signal(signal, stop) == SIG_IGN)
      std::signal(signal, SIG_IGN);
  // A file size limit then shows as an error of write().
  std::signal(SIGXFSZ, SIG_IGN);
  default_terminate = std::set_terminate(on_terminate);
  mp_set_memory_functions(
      [](std::size_t size) { return checked(std::malloc(size)); },
      [](void* old, std::size_t /*old_size*/, std::size_t size) { return checked(std::realloc(old, size)); },
      [](void* memory, std::size_t /*size*/) { std::free(memory); });

  // Linux grants memory that it does not have, so allocations do not fail in time.
  page_budget = available_memory() / (sysconf(_SC_PAGESIZE) / 1024) / 20 * 19;
  pages_to_warn_at = warns ? page_budget / 20 * 19 : (std::numeric_limits<long>::max)();
  statm_descriptors = {open("/proc/self/statm", O_RDONLY | O_CLOEXEC)};
  for(const int id : neighbours)
    statm_descriptors.push_back(
        open(("/proc/" + std::to_string(id) + "/statm").c_str(), O_RDONLY | O_CLOEXEC));
  if(page_budget > 0 && statm_descriptors[0] >= 0) {
    struct sigaction action = {};
    action.sa_handler = check_memory;
    action.sa_flags = SA_RESTART;
    sigaction(SIGPROF, &action, nullptr);
    const itimerval period = {{0, 20000}, {0, 20000}};
    setitimer(ITIMER_PROF, &period, nullptr);
  }
}

} // namespace alpha_tool
