// Checks the sources that the command line names.

#include "cli/follow_settings.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include "cli/style.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

follow::Duration from_seconds(double seconds) {
  return std::chrono::ceil<follow::Duration>(std::chrono::duration<double>(seconds));
}

/// Takes the key out of the environment. It is overwritten too, since /proc shows the environment
/// that the process began with.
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

std::string numbered(const std::string& kind, std::size_t index) {
  return index == 0 ? kind : kind + ' ' + std::to_string(index + 1);
}

follow::JmaSettings jma_settings(std::size_t index, const FollowSettings& given) {
  follow::JmaSettings jma{numbered("jma", index),
                          url_of("--jma", given.jma_urls[index],
                                 "https://www.data.jma.go.jp/developer/xml/feed/eqvol.xml"),
                          from_seconds(given.interval), from_seconds(given.timeout)};
  if (jma.is_jmas_own() && jma.interval < std::chrono::minutes{1})
    throw std::runtime_error("--interval: JMA is polled at most once in 60 seconds");
  return jma;
}

/// `ws-tokyo` stands for that name below the API's host. The ticket goes there, so no other host is
/// allowed.
follow::Url socket_host(const std::string& given, const follow::Url& base) {
  std::optional<follow::Url> host = follow::Url::parse("http://" + given);
  const bool is_bare = host && given.find_first_of("/?#@") == given.npos;
  if (!is_bare)
    throw std::runtime_error("--dmdata-host: give a host, such as ws-tokyo, and no URL");
  if (!host->is_loopback() && !text::contains(host->host, ".")) host->host += '.' + base.host;
  const bool are_both_loopback = host->is_loopback() && base.is_loopback();
  if (!host->is_within(base.host) && !are_both_loopback)
    throw std::runtime_error("--dmdata-host: " + text::quoted(given) + " is not under " +
                             base.host);
  if (!given.ends_with(':' + host->port)) host->port.clear();
  return *host;
}

follow::DmdataSettings dmdata_settings(const follow::Url& base, const std::string& key,
                                       const Settings& settings) {
  if (key.empty()) throw std::runtime_error("--dmdata: set DMDATA_API_KEY to your key");
  if (!base.is_secure && !base.is_loopback())
    throw std::runtime_error("--dmdata: the key is not sent without TLS; give an https URL");
  std::vector<std::string> classifications = settings.follow.classifications;
  if (classifications.empty())
    classifications = {"eew.forecast", "eew.warning", "telegram.earthquake", "telegram.volcano"};
  return {
      base, key, classifications, settings.includes_drills, from_seconds(settings.follow.timeout),
      {}};
}

/// One --dmdata serves any number of hosts. Several are paired with the hosts in order.
std::vector<follow::DmdataSettings> all_dmdata_settings(const std::string& key,
                                                        const Settings& settings) {
  std::vector<std::string> urls = settings.follow.dmdata_urls;
  const std::vector<std::string>& hosts = settings.follow.dmdata_hosts;
  if (!hosts.empty() && urls.size() <= 1)
    urls.assign(hosts.size(), urls.empty() ? "" : std::string(urls[0]));
  if (hosts.size() > urls.size())
    throw std::runtime_error("--dmdata-host: give one --dmdata, or one for each host");

  std::vector<follow::DmdataSettings> all;
  for (std::size_t i = 0; i < urls.size(); ++i) {
    const follow::Url base = url_of("--dmdata", urls[i], "https://api.dmdata.jp/v2");
    auto account = std::ranges::find_if(
        all, [&](const auto& each) { return each.base.text() == base.text(); });
    if (account == all.end()) account = all.insert(all.end(), dmdata_settings(base, key, settings));
    account->sockets.push_back({numbered("dmdata", i)});
    if (i < hosts.size()) account->sockets.back().host = socket_host(hosts[i], base);
  }
  return all;
}

}  // namespace

std::string store_path(const std::string& given) {
  if (!given.empty()) return given;
  if (const char* state = std::getenv("XDG_STATE_HOME"); state != nullptr && state[0] == '/')
    return std::string(state) + "/denbun/follow.sqlite";
  if (const char* home = std::getenv("HOME"); home != nullptr && home[0] != '\0')
    return std::string(home) + "/.local/state/denbun/follow.sqlite";
  throw std::runtime_error("there is no HOME to keep the store in; name the store");
}

follow::Settings follow_settings(const Settings& settings) {
  const std::string key = take_key();
  FollowSettings given = settings.follow;
  follow::Settings made;
  made.options = settings.options;
  made.style = style_for(settings);
  made.min_intensity = settings.min_intensity;
  made.includes_drills = settings.includes_drills;
  made.is_json = settings.is_json;
  made.has_json_diagnostics = settings.diagnostics == "json";
  made.remarks = settings.place_remarks;
  made.command = given.command;
  if (given.sends_test) return made;

  made.store = store_path(given.store);
  if (given.heartbeat) made.heartbeat = from_seconds(*given.heartbeat);
  made.reads_stdin = given.reads_stdin || !settings.paths.empty();
  made.dmdata = all_dmdata_settings(key, settings);
  const bool has_no_source = given.jma_urls.empty() && made.dmdata.empty() && !made.reads_stdin;
  if (has_no_source) given.jma_urls.emplace_back();  // JMA's own feed.
  for (std::size_t i = 0; i < given.jma_urls.size(); ++i)
    made.jma.push_back(jma_settings(i, given));
  for (follow::JmaSettings& jma : made.jma) jma.options = made.options;
  for (follow::DmdataSettings& dmdata : made.dmdata) dmdata.options = made.options;
  return made;
}

}  // namespace denbun::cli
