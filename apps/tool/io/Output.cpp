// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Output.h"

#include "errors.h"
#include "io/Text.h"
#include "io/numbers.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <utility>

namespace alpha_tool {
namespace {

std::atomic<Output*> first_pending(nullptr);

// Whether a path names a file descriptor that is open already, as /dev/stderr and /dev/fd/3 resolve to.
bool names_descriptor(const std::filesystem::path& path)
{
  std::error_code error;
  const std::filesystem::path parent = std::filesystem::canonical(path.parent_path(), error);
  return parent == "/dev/fd" || (parent.filename() == "fd" && starts_with(parent.string(), "/proc/"));
}

// Resolves symbolic links, since writing through a link must not replace it.
std::filesystem::path follow_links(std::filesystem::path path)
{
  std::error_code error;
  for(int depth = 0; depth < 40 && !names_descriptor(path) && std::filesystem::is_symlink(path, error);
      ++depth)
    path = path.parent_path() / std::filesystem::read_symlink(path, error);
  return path;
}

// Reopens a descriptor at its present offset, so that a log is neither replaced nor overwritten.
int share_descriptor(const std::filesystem::path& path)
{
  const std::optional<std::uint64_t> number = parse_count(path.filename().string());
  std::error_code error;
  if(number && *number <= INT_MAX && std::filesystem::equivalent(path.parent_path(), "/dev/fd", error))
    return fcntl(static_cast<int>(*number), F_DUPFD_CLOEXEC, 3);
  return open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
}

} // namespace

Output::Output(const std::string& path) : m_name(path), m_buffer(65536)
{
  struct stat status = {};
  if(path.empty() || path == "-" || path == "/dev/stdout") {
    m_name = "standard output";
    m_descriptor = STDOUT_FILENO;
  } else if(const std::filesystem::path target = follow_links(path); names_descriptor(target)) {
    m_descriptor = share_descriptor(target);
  } else if(stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
    // A device or a pipe cannot be replaced.
    m_descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else if(status.st_nlink == 0 || access(path.c_str(), W_OK) == 0) {
    const mode_t mask = umask(0);
    umask(mask);
    m_mode = status.st_nlink > 0 ? status.st_mode & 0777U : 0666U & ~mask;
    open_temporary();
  }
  if(m_descriptor < 0)
    fail();
}

void Output::open_temporary()
{
  const std::filesystem::path target = follow_links(m_name);
  m_target = target.string();
  std::string name = (target.parent_path() / ".cgal-alpha-XXXXXX").string();
  m_descriptor = mkstemp(name.data());
  if(m_descriptor < 0)
    return;
  fchmod(m_descriptor, m_mode);
  m_temporary = std::move(name);
  m_next = first_pending;
  first_pending = this;
}

Output::~Output()
{
  if(m_descriptor >= 0 && m_descriptor != STDOUT_FILENO)
    close(m_descriptor);
  remove_temporary();
}

void Output::postpone()
{
  if(m_temporary.empty())
    return;
  close(std::exchange(m_descriptor, -1));
  remove_temporary();
  m_temporary.clear();
  m_is_postponed = true;
}

void Output::remove_temporary()
{
  if(!m_temporary.empty())
    unlink(m_temporary.c_str());
  if(first_pending == this)
    first_pending = m_next;
  for(Output* other = first_pending; other != nullptr; other = other->m_next)
    if(other->m_next == this)
      other->m_next = m_next;
}

void Output::discard_all() noexcept
{
  for(const Output* output = first_pending; output != nullptr; output = output->m_next)
    unlink(output->m_temporary.c_str());
}

void Output::finish()
{
  if(m_descriptor < 0 && !m_is_postponed)
    return;
  flush();
  if(m_temporary.empty())
    return;
  if(fsync(m_descriptor) != 0 && errno != EINVAL)
    fail();
  const int descriptor = m_descriptor;
  m_descriptor = -1;
  std::vector<char>().swap(m_buffer);
  if(close(descriptor) != 0)
    fail();
}

void Output::commit()
{
  finish();
  if(!m_temporary.empty() && std::rename(m_temporary.c_str(), m_target.c_str()) != 0)
    fail();
  m_temporary.clear();
}

Output& Output::operator<<(std::string_view text)
{
  while(!text.empty()) {
    const std::size_t size = (std::min)(text.size(), m_buffer.size());
    std::memcpy(room(size), text.data(), size);
    m_size += size;
    text.remove_prefix(size);
  }
  return *this;
}

void Output::flush()
{
  if(std::exchange(m_is_postponed, false)) {
    open_temporary();
    if(m_descriptor < 0)
      fail();
  }
  for(std::size_t done = 0; done < m_size;) {
    const ssize_t count = write(m_descriptor, m_buffer.data() + done, m_size - done);
    if(count < 0 && errno != EINTR)
      fail();
    done += count < 0 ? 0 : static_cast<std::size_t>(count);
  }
  m_size = 0;
}

void Output::fail() const
{
  throw File_error(m_name, std::string("cannot write: ") + std::strerror(errno));
}

} // namespace alpha_tool
