#include "support/support.hpp"

#include <iconv.h>
#include <zlib.h>

#include <fstream>
#include <sstream>

namespace testing {

Path source(const std::string& relative) { return Path(SOURCE_DIR) / relative; }
Path built(const std::string& relative) { return Path(BINARY_DIR) / relative; }
Path reference(const std::string& relative) { return Path(REFERENCE_DIR) / relative; }

std::string read_file(const Path& path) {
  const std::ifstream in(path, std::ios::binary);
  if (!in) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream content;
  content << in.rdbuf();
  return content.str();
}

void write_file(const Path& path, std::string_view content) {
  std::filesystem::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << content;
}

std::vector<Path> files_in(const Path& folder, std::string_view extension) {
  std::vector<Path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (entry.path().extension() == extension) files.push_back(entry.path());
  }
  if (files.empty()) throw std::runtime_error("no files in " + folder.string());
  std::ranges::sort(files);
  return files;
}

std::vector<Path> reference_telegrams() {
  std::vector<Path> all;
  for (const char* folder : {"jma/samples", "jma/samples-older", "jma/live", "jma/composed"}) {
    std::ranges::copy(files_in(reference(folder)), std::back_inserter(all));
  }
  return all;
}

std::vector<Path> material() {
  if (const char* folder = std::getenv("DENBUN_TELEGRAMS")) return files_in(folder);
  return std::filesystem::is_directory(reference("jma/samples"))
             ? reference_telegrams()
             : files_in(source("tests/fixtures"));
}

std::vector<Strings> read_rows(const Path& path) {
  std::vector<Strings> rows;
  for (const std::string& line : lines_of(read_file(path))) {
    std::istringstream cells(line + '\t');
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '\t');) rows.back().push_back(cell);
  }
  rows.erase(rows.begin());
  return rows;
}

std::string fixture(const std::string& name) {
  if (name.starts_with("code-")) return read_file(source("tests/fixtures/" + name + ".txt"));
  std::string flat;
  for (const std::string& line : lines_of(read_file(source("tests/fixtures/" + name + ".xml"))))
    flat += line.substr(line.find_first_not_of(' '));
  return flat;
}

Strings fixture_names() {
  Strings names;
  for (const Path& path : files_in(source("tests/fixtures"))) names.push_back(path.stem().string());
  return names;
}

std::string edit(std::string text, std::string_view from, std::string_view to) {
  const std::size_t start = text.find(from);
  if (start == std::string::npos) throw std::runtime_error("nothing to edit: " + std::string(from));
  return text.replace(start, from.size(), to);
}

std::string edit_all(std::string text, std::string_view from, std::string_view to) {
  if (!contains(text, from)) throw std::runtime_error("nothing to edit: " + std::string(from));
  for (std::size_t start = 0; (start = text.find(from, start)) != std::string::npos;
       start += to.size())
    text.replace(start, from.size(), to);
  return text;
}

std::string element(const std::string& xml, const std::string& name) {
  const std::size_t start = std::min(
      {xml.find('<' + name + '>'), xml.find('<' + name + ' '), xml.find('<' + name + "/>")});
  if (start == std::string::npos) throw std::runtime_error("no element " + name);
  const std::size_t tag_end = xml.find('>', start);
  const std::size_t end =
      xml[tag_end - 1] == '/' ? tag_end : xml.find("</" + name + '>', start) + name.size() + 2;
  return xml.substr(start, end + 1 - start);
}

std::string without(const std::string& xml, const std::string& name) {
  return edit(xml, element(xml, name), "");
}

std::string with(const std::string& xml, const std::string& name, const std::string& content) {
  const std::string old = element(xml, name);
  std::string tag = old.substr(0, old.find('>'));
  if (tag.ends_with('/')) tag.pop_back();
  return edit(xml, old, tag + '>' + content + "</" + name + '>');
}

std::string cancellation_of(const std::string& xml) {
  return with(with(with(xml, "InfoType", "取消"), "Headline", "<Text/>"), "Body",
              "<Text>取り消します</Text>");
}

std::string encode(const std::string& utf8, const char* encoding) {
  std::string in = utf8;
  std::string out(4 * in.size() + 8, '\0');
  char* from = in.data();
  char* to = out.data();
  std::size_t from_left = in.size();
  std::size_t to_left = out.size();
  iconv_t converter = iconv_open(encoding, "UTF-8");
  iconv(converter, &from, &from_left, &to, &to_left);
  iconv_close(converter);
  if (from_left != 0) throw std::runtime_error(std::string("cannot encode as ") + encoding);
  return out.substr(0, out.size() - to_left);
}

std::string gzip(const std::string& bytes) {
  const Scratch scratch;
  gzFile file = gzopen((scratch.path / "a.gz").c_str(), "wb");
  gzwrite(file, bytes.data(), static_cast<unsigned>(bytes.size()));
  gzclose(file);
  return read_file(scratch.path / "a.gz");
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

Strings lines_of(const std::string& text) {
  Strings lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  return lines;
}

std::string ids(const std::vector<denbun::Diagnostic>& diagnostics) {
  std::string all;
  for (const denbun::Diagnostic& diagnostic : diagnostics)
    all += (all.empty() ? "" : " ") + diagnostic.id;
  return all;
}

denbun::Telegram telegram(const std::string& bytes, const std::string& expected_ids) {
  const denbun::Result result = denbun::parse(bytes);
  BOOST_TEST_INFO((result.diagnostics.empty() ? "" : to_string(result.diagnostics.front())));
  BOOST_TEST(ids(result.diagnostics) == expected_ids);
  BOOST_REQUIRE(result.telegram);
  return *result.telegram;
}

Json json_of(const std::string& bytes) {
  const denbun::Result result = denbun::parse(bytes);
  BOOST_REQUIRE_MESSAGE(result.ok(), ids(result.diagnostics));
  return Json::parse(to_json(*result.telegram));
}

denbun::Time at(const std::string& clock) {
  using namespace std::chrono;
  return sys_days{2030y / May / 1} + hours{std::stoi(clock.substr(0, 2)) - 9} +
         minutes{std::stoi(clock.substr(3, 2))} + seconds{std::stoi(clock.substr(6, 2))};
}

}  // namespace testing
