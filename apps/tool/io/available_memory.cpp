// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/available_memory.h"

#include "io/Text.h"

#include <algorithm>
#include <fstream>

namespace alpha_tool {

long available_memory(const std::string& root)
{
  long total = 0;
  std::ifstream meminfo(root + "/proc/meminfo");
  std::string key, line;
  for(long amount = 0; meminfo >> key >> amount && std::getline(meminfo, line);)
    total += key == "MemAvailable:" || key == "SwapFree:" ? amount : 0;

  // In a container the folders may start at its own group, so that only the shortest path exists.
  const auto apply_limits = [&](const std::string& folder, std::string group, const std::string& file) {
    for(;; group.erase(group.rfind('/'))) {
      if(long bytes = 0; std::ifstream(std::string(root).append(folder).append(group).append(file)) >> bytes)
        total = (std::min)(total, bytes / 1024);
      if(!contains(group, "/"))
        return;
    }
  };
  // A line is "number:controllers:path", and version 2 names no controllers.
  std::string group_1, group_2;
  for(std::ifstream groups(root + "/proc/self/cgroup"); std::getline(groups, line);) {
    const std::size_t first = line.find(':'), second = line.find(':', first + 1);
    if(second == first + 1)
      group_2 = line.substr(second + 1);
    else if(second != std::string::npos && contains(line.substr(first, second - first), "memory"))
      group_1 = line.substr(second + 1);
  }
  apply_limits("/sys/fs/cgroup/memory", group_1, "/memory.limit_in_bytes");
  apply_limits("/sys/fs/cgroup", group_2, "/memory.max");
  apply_limits("/sys/fs/cgroup/unified", group_2, "/memory.max");
  return total;
}

} // namespace alpha_tool
