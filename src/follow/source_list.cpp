#include "follow/source_list.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include "follow/sources/sources.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

follow::Duration from_seconds(double seconds) {
  return std::chrono::ceil<follow::Duration>(std::chrono::duration<double>(seconds));
}

/// It is overwritten too, since /proc shows the environment that the process began with.
std::string take_key() {
  char* const variable = std::getenv("DMDATA_API_KEY");
  if (variable == nullptr) return "";
  std::string key(text::trim_ascii(variable));
  std::fill_n(variable, std::strlen(variable), '*');
  ::unsetenv("DMDATA_API_KEY");
  return key;
}

follow::Url url_of(const std::string& flag, const std::string& given, const std::string& usual) {
  const std::optional<follow::Url> url = follow::Url::parse(given.empty() ? usual : given);
  if (!url) throw std::runtime_error(flag + ": that is not an http or https URL");
  return *url;
}

follow::JmaSettings jma_settings(const std::string& url, const FollowSettings& follow) {
  follow::JmaSettings jma{url_of("--jma", url, "https://www.data.jma.go.jp/developer/xml/feed/eqvol.xml"),
                          from_seconds(follow.interval), from_seconds(follow.timeout)};
  if (jma.is_jmas_own() && jma.interval < std::chrono::minutes{1})
    throw std::runtime_error("--interval: JMA is polled at most once in 60 seconds");
  return jma;
}

follow::DmdataSettings dmdata_settings(const std::string& url, const std::string& key, const Settings& settings) {
  follow::DmdataSettings dmdata{url_of("--dmdata", url, "https://api.dmdata.jp/v2"), key,
                                settings.follow.classifications, settings.includes_drills,
                                from_seconds(settings.follow.timeout)};
  if (key.empty()) throw std::runtime_error("--dmdata: set DMDATA_API_KEY to your key");
  if (!dmdata.base.is_secure && !dmdata.base.is_loopback())
    throw std::runtime_error("--dmdata: the key is not sent without TLS; give an https URL");
  if (dmdata.classifications.empty())
    dmdata.classifications = {"eew.forecast", "eew.warning", "telegram.earthquake", "telegram.volcano"};
  return dmdata;
}

std::string numbered(const std::string& kind, std::size_t index) {
  return index == 0 ? kind : kind + ' ' + std::to_string(index + 1);
}

}  // namespace

std::vector<LiveSource> list_sources(const Settings& settings) {
  const std::string key = take_key();
  FollowSettings follow = settings.follow;
  follow.reads_stdin |= !settings.paths.empty();
  if (follow.jma_urls.empty() && follow.dmdata_urls.empty() && !follow.reads_stdin) follow.jma_urls.emplace_back();

  std::vector<LiveSource> sources;
  for (std::size_t i = 0; i < follow.jma_urls.size(); ++i)
    sources.push_back(
        {numbered("jma", i), std::bind_front(follow::follow_jma, jma_settings(follow.jma_urls[i], follow))});
  for (std::size_t i = 0; i < follow.dmdata_urls.size(); ++i)
    sources.push_back({numbered("dmdata", i),
                       std::bind_front(follow::follow_dmdata, dmdata_settings(follow.dmdata_urls[i], key, settings))});
  if (follow.reads_stdin) sources.push_back({"stdin", std::bind_front(follow::follow_stdin, settings.options.limits)});
  return sources;
}

}  // namespace denbun::cli
