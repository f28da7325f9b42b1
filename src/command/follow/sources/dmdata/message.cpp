// Reads dmdata.jp's JSON, and unpacks the telegram in a message.
#include "follow/sources/dmdata/message.hpp"

#include <archive.h>

#include <memory>
#include <stdexcept>

#include <boost/beast/core/detail/base64.hpp>
#include <denbun/splitter.hpp>

#include "input/gzip.hpp"
#include "support/text.hpp"

namespace denbun::follow::dmdata {
namespace {

namespace base64 = boost::beast::detail::base64;

constexpr std::size_t most_body_bytes = Limits{}.max_bytes;

/// As far as it is sound: the reader will say that the rest is missing.
std::string from_base64(std::string text) {
  std::erase_if(text, text::is_space);
  std::string bytes(text.size(), '\0');
  bytes.resize(base64::decode(bytes.data(), text.data(), text.size()).first);
  return bytes;
}

/// Its first member. One that is damaged is passed on as that.
Piece unzipped(const std::string& zip) {
  const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(), archive_read_free);
  archive_read_support_format_zip(reader.get());
  const auto check = [](int status) {
    if (status < ARCHIVE_WARN) throw std::runtime_error("its zip body is damaged");
  };
  archive_entry* entry = nullptr;
  check(archive_read_open_memory(reader.get(), zip.data(), zip.size()));
  check(archive_read_next_header(reader.get(), &entry));
  std::string bytes;
  std::string block(4096, '\0');
  while (bytes.size() <= most_body_bytes) {
    const la_ssize_t size = archive_read_data(reader.get(), block.data(), block.size());
    if (size < 0) return {.bytes = std::move(bytes), .failed_checksum = true};
    if (size == 0) break;
    bytes.append(block.data(), static_cast<std::size_t>(size));
  }
  return {std::move(bytes)};
}

}  // namespace

rapidjson::Document parse_json(const std::string& text) {
  rapidjson::Document document;
  // Iterative, so that nesting cannot exhaust the stack.
  document.Parse<rapidjson::kParseIterativeFlag>(text.c_str());
  return document;
}

std::string text_of(const Json& object, const char* name) {
  const Json& value = member(object, name);
  if (value.IsInt64()) return std::to_string(value.GetInt64());
  return value.IsString() ? std::string(value.GetString(), value.GetStringLength()) : "";
}

std::optional<Piece> telegram_in(const Json& data) {
  const std::string format = text_of(data, "format");
  if (format == "binary") return std::nullopt;
  Piece body{text_of(data, "body")};
  if (text_of(data, "encoding") == "base64") body.bytes = from_base64(std::move(body.bytes));
  if (text_of(data, "compression") == "zip") body = unzipped(body.bytes);
  if (body.failed_checksum) return body;
  if (input::is_gzip(body.bytes)) {
    // Damaged gzip is passed on as it is, for the reader to salvage and to mark.
    input::Gunzipped plain = input::gunzip(body.bytes, most_body_bytes);
    if (!plain.is_sound) return body;
    body.bytes = std::move(plain.bytes);
  }
  const bool is_meant =
      format == "xml" || format == "json" || member(member(data, "head"), "xml").IsTrue();
  if (!is_meant && !looks_like_telegram(body.bytes)) return std::nullopt;
  return body;
}

std::string to_base64(std::string_view bytes) {
  std::string text(base64::encoded_size(bytes.size()), '\0');
  text.resize(base64::encode(text.data(), bytes.data(), bytes.size()));
  return text;
}

}  // namespace denbun::follow::dmdata
