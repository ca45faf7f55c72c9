// SPDX-License-Identifier: GPL-3.0-or-later

#include "run.h"

#include <algorithm>
#include <thread>

namespace alpha_tool {
namespace {

std::string input_name(const Options& options)
{
  return options.input_path == "-" ? "standard input" : options.input_path;
}

std::string out_of_memory(const Options& options, bool has_read = has_read_input)
{
  if(!has_read && !options.is_in_blocks())
    return input_name(options) + ": out of memory while reading it; split the file" +
           (options.offers_blocks ? ", or pass --blocks N with a finite --alpha, which reads it as it goes"
                                  : "");
  const std::string start = input_name(options) + ": out of memory; ask for less with a smaller --alpha";
  if(options.is_in_blocks())
    return start + " or a larger --min-persistence, or use more --blocks" +
           (options.is_on_ranks ? " or machines" : "");
  return start + ", --max-dim or --order" +
         (options.offers_blocks ? "; with a finite --alpha, --blocks N holds one part of space at a time"
                                : "");
}

} // namespace

void run_command(Job& job, int processes)
{
  const int part = processes == 1 ? 0 : (std::max)(1, int(std::thread::hardware_concurrency()) / processes);
  on_threads(job.options.threads == 0 ? part : job.options.threads, [&] { job.options.command(job); });
}

Failure::Failure(const Options* given, bool is_on_ranks)
{
  const Options options = given == nullptr ? Options() : *given;
  const std::string input = input_name(options), program = program_name(is_on_ranks);
  try {
    throw;
  } catch(const Usage_error& error) {
    message = error.what() + (" (see " + program + " --help)");
    status = 2;
  } catch(const File_error& error) {
    message = error.what();
  } catch(const std::bad_alloc&) {
    message = out_of_memory(options);
  } catch(const std::overflow_error& error) {
    message = input + ": overflow: " + error.what() + "; scale the input down, or pass --alpha";
  } catch(const std::length_error& error) {
    message =
        input + ": " + error.what() + "; ask for less with " +
        (options.order > 0 ? "--order or --alpha" : "--alpha and --max-dim, where the command has them");
  } catch(const std::exception& error) {
    message = contains(error.what(), "pthread_create") ? out_of_memory(options) : input + ": " + error.what();
  }
  message = program + ": " + message + "\n";
}

Memory_messages out_of_memory_messages(const Options& options)
{
  const auto line = [&](bool has_read) {
    return program_name(options.is_on_ranks) + ": " + out_of_memory(options, has_read) + "\n";
  };
  return {line(false), line(true)};
}

} // namespace alpha_tool
