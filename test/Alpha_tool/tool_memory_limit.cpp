// SPDX-License-Identifier: GPL-3.0-or-later

// The limits of nested control groups, in a made-up tree of /proc and /sys.

#include "../support/check.h"
#include "io/available_memory.h"

#include <filesystem>
#include <fstream>

int main()
{
  const std::string root = "memory_limit_root";
  std::filesystem::remove_all(root);
  const auto write = [&](const std::string& path, const char* text) {
    std::filesystem::create_directories(std::filesystem::path(root + path).parent_path());
    std::ofstream(root + path) << text;
    return alpha_tool::available_memory(root);
  };
  CHECK(write("/proc/meminfo", "MemTotal: 99999 kB\nMemAvailable: 9000 kB\nSwapFree: 1000 kB\n") == 10000);
  CHECK(write("/sys/fs/cgroup/memory.max", "8192000\n") == 8000);
  CHECK(write("/proc/self/cgroup", "4:memory:/old/job\n3:cpu:/other\n0::/batch/job/step\n") == 8000);
  CHECK(write("/sys/fs/cgroup/batch/job/step/memory.max", "max\n") == 8000);
  CHECK(write("/sys/fs/cgroup/batch/job/memory.max", "4096000\n") == 4000);
  CHECK(write("/sys/fs/cgroup/batch/other/memory.max", "1024\n") == 4000);
  CHECK(write("/sys/fs/cgroup/memory/other/memory.limit_in_bytes", "1024\n") == 4000);
  CHECK(write("/sys/fs/cgroup/memory/old/job/memory.limit_in_bytes", "2048000\n") == 2000);
  std::filesystem::remove_all(root);
  return 0;
}
