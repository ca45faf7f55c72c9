// SPDX-License-Identifier: GPL-3.0-or-later

#include "process.h"
#include "run.h"

int main(int argc, char** argv)
{
  using namespace alpha_tool;
  std::optional<Options> options;
  try {
    options = parse_command_line(argc, argv);
    if(!options)
      return 0;
    guard_process(out_of_memory_messages(*options));
    Job job(*options);
    run_command(job);
    job.finish();
    return 0;
  } catch(const std::bad_alloc&) {
    exit_out_of_memory();
  } catch(const std::exception&) {
    const Failure failure(options ? &*options : nullptr, false);
    std::cerr << failure.message;
    return failure.status;
  }
}
