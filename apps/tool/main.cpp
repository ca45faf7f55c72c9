// SPDX-License-Identifier: GPL-3.0-or-later

#include "Job.h"
#include "errors.h"
#include "process.h"

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/info.h>
#include <tbb/task_arena.h>
#endif

#include <algorithm>
#include <iostream>

namespace {

void run(const alpha_tool::Options& options)
{
  alpha_tool::Job job(options);
#ifdef CGAL_LINKED_WITH_TBB
  const int cores = tbb::info::default_concurrency();
  tbb::task_arena arena(options.threads == 0 ? cores : (std::min)(options.threads, cores));
  arena.execute([&] { options.command(job); });
#else
  options.command(job);
#endif
  job.finish();
}

int fail(const std::string& message, int status)
{
  std::cerr << "cgal-alpha: " << message << '\n';
  return status;
}

} // namespace

int main(int argc, char** argv)
{
  using namespace alpha_tool;
  std::string input;
  try {
    const std::optional<Options> options = parse_command_line(argc, argv);
    if(options) {
      input = options->input_path == "-" ? "standard input" : options->input_path;
      guard_process(input);
      run(*options);
    }
    return 0;
  } catch(const Usage_error& error) {
    return fail(std::string(error.what()) + " (see cgal-alpha --help)", 2);
  } catch(const File_error& error) {
    return fail(error.what(), 1);
  } catch(const std::bad_alloc&) {
    exit_out_of_memory();
  } catch(const std::overflow_error& error) {
    return fail(input + ": overflow: " + error.what() + "; scale the input down, or pass --alpha", 1);
  } catch(const std::length_error& error) {
    return fail(input + ": " + error.what() +
                    "; where the command has them, ask for less with --alpha and --max-dim",
                1);
  } catch(const std::exception& error) {
    if(std::string_view(error.what()).find("pthread_create") != std::string_view::npos)
      exit_out_of_memory();
    return fail(input + ": " + error.what(), 1);
  }
}
