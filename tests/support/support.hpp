#pragma once

#include <algorithm>
#include <filesystem>
#include <map>
#include <random>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <boost/test/unit_test.hpp>
#include <denbun/denbun.hpp>
#include <nlohmann/json.hpp>

#include "support/printing.hpp"

namespace testing {

using Json = nlohmann::json;
using Path = std::filesystem::path;
using Strings = std::vector<std::string>;

Path source(const std::string& relative);
Path built(const std::string& relative);
Path reference(const std::string& relative);

std::string read_file(const Path& path);
void write_file(const Path& path, std::string_view content);

/// The files of a folder with that extension, sorted. There must be some.
std::vector<Path> files_in(const Path& folder, std::string_view extension = ".xml");

/// Every earthquake, tsunami and volcano telegram of the reference material.
std::vector<Path> reference_telegrams();

/// The telegrams for the checks that need no expected values: those in the folder
/// $DENBUN_TELEGRAMS, or else the reference material's, or else the fixtures.
std::vector<Path> material();

/// The rows of a TSV file after its heading.
std::vector<Strings> read_rows(const Path& path);

/// A composed telegram of tests/fixtures, with no white space between its tags, so that edits can
/// span them.
std::string fixture(const std::string& name);

/// The names of the XML fixtures.
Strings fixture_names();

/// With the first `from` replaced. It must be there.
std::string edit(std::string text, std::string_view from, std::string_view to);
std::string edit_all(std::string text, std::string_view from, std::string_view to);

/// The first element of that name, with its tags.
std::string element(const std::string& xml, const std::string& name);
std::string without(const std::string& xml, const std::string& name);

/// With the content of the first element of that name replaced.
std::string with(const std::string& xml, const std::string& name, const std::string& content);

/// The cancellation of a fixture.
std::string cancellation_of(const std::string& xml);

std::string encode(const std::string& utf8, const char* encoding);
std::string gzip(const std::string& bytes);

bool contains(std::string_view text, std::string_view part);
Strings lines_of(const std::string& text);

/// The diagnostics' ids, separated by spaces.
std::string ids(const std::vector<denbun::Diagnostic>& diagnostics);

/// Parses; the diagnostics must have just these ids.
denbun::Telegram telegram(const std::string& bytes, const std::string& expected_ids = "");

template <class Body>
Body body(const std::string& bytes, const std::string& expected_ids = "") {
  const denbun::Telegram read = telegram(bytes, expected_ids);
  BOOST_REQUIRE(read.as<Body>() != nullptr);
  return *read.as<Body>();
}

/// Parses, which must give no error.
Json json_of(const std::string& bytes);

/// A time in Japan on the fixtures' day, from `12:00:04`.
denbun::Time at(const std::string& clock);

/// A folder that is removed afterwards.
struct Scratch {
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  Path path;
};

struct Run {
  int status = -1;
  std::string out;
  std::string err;
};

/// Runs bash in `folder`, with the built programs on the PATH and the fixtures' folder in $F.
Run shell(const std::string& script, const Path& folder = source(""));

}  // namespace testing
