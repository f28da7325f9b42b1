/* A program built against the C API of the releases. It declares that API for itself, so it tests
 * the binary interface and not today's header. Add to it; never change what is in it. Its argument
 * is the composed tsunami warning. */
#include <stddef.h>
#include <stdio.h>
#include <string.h>

enum { ok = 0, bad_telegram = 1, bad_argument = 2, strict = 1, drills = 2 };

const char* denbun_version(void);
int denbun_result_status(const void* result);
const char* denbun_result_json(const void* result);
const char* denbun_result_diagnostics(const void* result);
const char* denbun_result_summary(const void* result);
void denbun_result_free(void* result);
void* denbun_parse(const void* bytes, size_t size, unsigned flags);
void* denbun_check(const void* bytes, size_t size, unsigned flags);
void* denbun_validate(const void* bytes, size_t size);
void* denbun_splitter_new(void);
int denbun_splitter_feed(void* splitter, const void* bytes, size_t size);
int denbun_splitter_finish(void* splitter);
int denbun_splitter_next(void* splitter, const void** bytes, size_t* size, size_t* first_line);
void denbun_splitter_free(void* splitter);
void* denbun_tracker_new(unsigned retention_hours);
void* denbun_tracker_add(void* tracker, const void* telegram, const char* now, const char* const* places);
void* denbun_tracker_situation(const void* tracker, const char* now, const char* const* places, unsigned flags);
void denbun_tracker_free(void* tracker);

/* Added by release 1.2. */
enum { as_issued = 16 };
void* denbun_validate_with(const void* bytes, size_t size, unsigned flags, const void* schemas);
void* denbun_tracker_tick(void* tracker, const char* now, const char* const* places);

/* Added by release 1.1. */
enum { english = 4, failed_checksum = 8 };

void* denbun_load_schemas(const char* folder);
void* denbun_to_lossless_json(const void* bytes, size_t size, unsigned flags, const void* schemas);
void* denbun_from_lossless_json(const void* bytes, size_t size, const void* schemas);
void* denbun_lossless_json_schema(const void* schemas);
void* denbun_splitter_new_exact(void);
unsigned denbun_splitter_flags(const void* splitter);
int denbun_splitter_timeout(const void* splitter);
void* denbun_update_for_places(const void* update, const char* const* places, unsigned flags);
void* denbun_find_place(const char* query);
void* denbun_map(const void* telegram, const char* const* places, const char* geo_folder, unsigned flags);
void* denbun_tracker_map(const void* tracker, const char* now, const char* const* places, const char* geo_folder,
                         unsigned flags);
void* denbun_geojson(const void* telegram, const char* geo_folder);

static int failures = 0;

static void expect(int holds, const char* what) {
  if (holds) return;
  ++failures;
  printf("failed: %s\n", what);
}

static void expect_in(const char* text, const char* part) { expect(text != NULL && strstr(text, part) != NULL, part); }

/* Frees the result. `part` is in its answer, or if that is an error in its diagnostics. */
static void expect_result(void* result, int status, const char* part) {
  expect(denbun_result_status(result) == status, part);
  expect_in(status == ok ? denbun_result_json(result) : denbun_result_diagnostics(result), part);
  denbun_result_free(result);
}

static void use_release_1_1(const char* xml, size_t length) {
  expect_result(denbun_parse(xml, length, failed_checksum), bad_telegram, "\"id\":\"input.gzip\"");
  expect_result(denbun_load_schemas("no/such/folder"), bad_argument, "\"id\":\"api.argument\"");
  expect_result(denbun_lossless_json_schema(NULL), ok, "\"$schema\"");
  void* lossless = denbun_to_lossless_json(xml, length, strict, NULL);
  const char* json = denbun_result_json(lossless);
  expect_result(denbun_from_lossless_json(json, json != NULL ? strlen(json) : 0, NULL), ok, "<Report");
  denbun_result_free(lossless);

  void* splitter = denbun_splitter_new_exact();
  expect(denbun_splitter_flags(splitter) == 0, "flags");
  expect(denbun_splitter_timeout(splitter) == -1, "timeout");
  denbun_splitter_free(splitter);

  const char* const places[] = {"焼津市", NULL};
  void* telegram = denbun_parse(xml, length, 0);
  void* tracker = denbun_tracker_new(24);
  void* update = denbun_tracker_add(tracker, telegram, NULL, NULL);
  expect_result(denbun_update_for_places(update, places, english), ok, "Yaizu");
  expect_result(denbun_find_place(places[0]), ok, "\"code\":\"2221200\"");
  expect_result(denbun_map(telegram, places, NULL, english), ok, "<svg");
  expect_result(denbun_tracker_map(tracker, NULL, places, NULL, english), ok, "<svg");
  expect_result(denbun_geojson(telegram, NULL), ok, "FeatureCollection");
  denbun_result_free(update);
  denbun_tracker_free(tracker);
  denbun_result_free(telegram);
}

int main(int argc, char* argv[]) {
  static char xml[65536];
  FILE* file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (file == NULL) return 2;
  const size_t length = fread(xml, 1, sizeof xml, file);
  expect(fclose(file) == 0 && strncmp(denbun_version(), "1.", 2) == 0, "version");

  expect_result(denbun_validate(xml, length), ok, "{\"verdict\":\"valid\"}");
  expect_result(denbun_check(xml, length, strict), ok, "\"tsunami-information\"");
  expect_result(denbun_parse("", 0, 0), bad_telegram, "\"id\":\"input.empty\"");
  expect_result(denbun_parse(NULL, 1, 0), bad_argument, "\"id\":\"api.argument\"");

  void* splitter = denbun_splitter_new();
  const void* bytes = NULL;
  size_t size = 0;
  size_t line = 0;
  expect(denbun_splitter_feed(splitter, xml, length) == ok, "feed");
  expect(denbun_splitter_finish(splitter) == ok, "finish");
  expect(denbun_splitter_next(splitter, &bytes, &size, &line) == ok && line == 1, "next");
  void* telegram = denbun_parse(bytes, size, strict);
  denbun_splitter_free(splitter);
  const char* const summary[] = {
      "\"type\":\"VTSE41\"", "\"real\":true",         "\"cancelled\":false",        "\"damaged\":false",
      "\"whole\":true",      "\"maxIntensity\":null", "\"warnedAreas\":[{",         "\"hazard\":\"tsunami\"",
      "\"code\":\"380\"",    "\"name\":\"静岡県\"",   "\"level\":\"major_warning\""};
  for (size_t i = 0; i < sizeof summary / sizeof *summary; ++i) expect_in(denbun_result_summary(telegram), summary[i]);

  void* tracker = denbun_tracker_new(24);
  const char* const places[] = {"静岡県", NULL};
  expect_result(denbun_tracker_add(tracker, telegram, "2030-05-01T12:05:00+09:00", places), ok,
                "\"kind\":\"tsunami_raised\"");
  expect_result(denbun_tracker_situation(tracker, NULL, places, drills), ok, "\"level\":\"major_warning\"");
  expect_result(denbun_tracker_tick(tracker, "2030-05-01T12:06:00+09:00", places), ok, "\"alerts\":[]");
  denbun_tracker_free(tracker);
  denbun_result_free(telegram);
  use_release_1_1(xml, length);
  expect_result(denbun_validate_with(xml, length, as_issued, NULL), ok, "\"valid\"");
  expect_result(denbun_parse(xml, length, as_issued), ok, "\"eventId\"");
  return failures > 0;
}
