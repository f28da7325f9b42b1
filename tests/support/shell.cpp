#include <sys/wait.h>

#include <cstdlib>

#include "support/support.hpp"

namespace testing {

Scratch::Scratch() {
  std::string name = (std::filesystem::temp_directory_path() / "denbun-XXXXXX").string();
  if (::mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a folder");
  path = name;
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(path, ignored);
}

Run shell(const std::string& script, const Path& folder) {
  const Scratch scratch;
  const auto quoted = [](const Path& path) { return '\'' + path.string() + '\''; };
  write_file(scratch.path / "script",
             "set -o pipefail\nexport F=" + quoted(source("tests/fixtures")) +
                 " PATH=" + quoted(built("")) + ':' + quoted(built("examples")) + ":$PATH\ncd " +
                 quoted(folder) + '\n' + script + '\n');
  const int status = std::system(
      ("cd " + quoted(scratch.path) + " && bash ./script </dev/null >out 2>err").c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(scratch.path / "out"),
          read_file(scratch.path / "err")};
}

}  // namespace testing
