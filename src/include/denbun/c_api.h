/* The C API (docs/c-api.md). C99. Link `denbun::c`, or what `pkg-config denbun-c` names.
 *
 * Strings are UTF-8 and end in NUL. One that is returned belongs to its handle. No exception leaves
 * a function, and any pointer may be null. Threads may share a result or a tracker; a splitter is
 * for one at a time. fork() waits for the calls that other threads are in, so that the child can go
 * on using all of them. */
#ifndef DENBUN_C_API_H
#define DENBUN_C_API_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum denbun_status {
  /* No error. There may be warnings. */
  DENBUN_OK = 0,
  /* The telegram had an error. What could be saved is still there: do not drop it. */
  DENBUN_BAD_TELEGRAM = 1,
  /* Nothing was done. */
  DENBUN_BAD_ARGUMENT = 2,
  /* denbun itself failed, or memory ran out. */
  DENBUN_FAILED = 3
} denbun_status;

enum {
  /* For parse and check: refuse whatever fails the schemas. JMA's own early warnings fail them when
     they are final or their hypocentre is assumed; see DENBUN_AS_ISSUED. */
  DENBUN_STRICT = 1,
  /* For a situation: drills and tests too. */
  DENBUN_DRILLS = 2,
  /* For denbun_update_for_places and maps: the text is in English, not in Japanese. */
  DENBUN_ENGLISH = 4,
  /* For parse and check: the bytes came from damaged gzip, so mark them as damaged. */
  DENBUN_FAILED_CHECKSUM = 8,
  /* For parse, check and denbun_validate_with: be strict, but accept those two orders, each with a
   * warning, and insist on one Head and one Body. */
  DENBUN_AS_ISSUED = 16
};

/* Such as "1.2.0". */
const char* denbun_version(void);

/* What came of a call. No function gives a null one. */
typedef struct denbun_result denbun_result;

denbun_status denbun_result_status(const denbun_result* result);
/* The answer, or null if there is none. */
const char* denbun_result_json(const denbun_result* result);
/* A JSON array. It has an error unless the status is DENBUN_OK. */
const char* denbun_result_diagnostics(const denbun_result* result);
/* For parse and check: whether the telegram is real, cancelled or damaged, and what it warns of.
 * Null without one. */
const char* denbun_result_summary(const denbun_result* result);
void denbun_result_free(denbun_result* result);

/* Reads one telegram. The answer is a line of `denbun json`. */
denbun_result* denbun_parse(const void* bytes, size_t size, unsigned flags);
/* The same, with a diagnostic for each breach of JMA's rules. */
denbun_result* denbun_check(const void* bytes, size_t size, unsigned flags);
/* The answer is {"verdict":V}, with V "valid", "invalid" or "not validated". */
denbun_result* denbun_validate(const void* bytes, size_t size);
/* The same, as issued if `flags` is DENBUN_AS_ISSUED and exactly if it is 0. `schemas` is null for
 * the built-in ones, or what denbun_load_schemas gave. */
denbun_result* denbun_validate_with(const void* bytes, size_t size, unsigned flags,
                                    const denbun_result* schemas);

/* Lossless JSON (docs/lossless.md). `schemas` is null for the built-in ones, or what
 * denbun_load_schemas gave. That loads the jmx.xsd of a folder, such as JMA's own, which has
 * weather. */
denbun_result* denbun_load_schemas(const char* folder);
/* The answer is a line of `denbun json --lossless`. The flags are those of denbun_parse. */
denbun_result* denbun_to_lossless_json(const void* bytes, size_t size, unsigned flags,
                                       const denbun_result* schemas);
/* The answer, which denbun_result_json gives too, is not JSON but the telegram as XML. */
denbun_result* denbun_from_lossless_json(const void* bytes, size_t size,
                                         const denbun_result* schemas);
/* The answer is the JSON Schema of lossless JSON. */
denbun_result* denbun_lossless_json_schema(const denbun_result* schemas);

/* Cuts a stream into telegrams. */
typedef struct denbun_splitter denbun_splitter;

/* Null if memory ran out. */
denbun_splitter* denbun_splitter_new(void);
/* The same, but it keeps the bytes around a telegram, for denbun_validate or DENBUN_STRICT to
 * judge. */
denbun_splitter* denbun_splitter_new_exact(void);
denbun_status denbun_splitter_feed(denbun_splitter* splitter, const void* bytes, size_t size);
/* The stream has ended. */
denbun_status denbun_splitter_finish(denbun_splitter* splitter);
/* The next telegram, valid until the next call; `*bytes` is null if there is none yet. `first_line`
 * is optional. */
denbun_status denbun_splitter_next(denbun_splitter* splitter, const void** bytes, size_t* size,
                                   size_t* first_line);
/* The flags to add when that telegram is parsed: DENBUN_FAILED_CHECKSUM, or 0. */
unsigned denbun_splitter_flags(const denbun_splitter* splitter);
/* If a whole telegram is held back, the milliseconds after which to call denbun_splitter_next
 * again; otherwise -1. It suits poll(). */
int denbun_splitter_timeout(const denbun_splitter* splitter);
void denbun_splitter_free(denbun_splitter* splitter);

/* Holds what is in force. `now` is as the command's --now: ISO 8601 with a zone, "system", or null
 * for the newest telegram's time. `places` are as its --place, and end in a null; none means
 * everywhere. */
typedef struct denbun_tracker denbun_tracker;

/* With a retention of 0, nothing is forgotten. Null if memory ran out. */
denbun_tracker* denbun_tracker_new(unsigned retention_hours);
/* Takes what parse or check gave. The answer is a line of `denbun track --changes`, with the
 * alerts. */
denbun_result* denbun_tracker_add(denbun_tracker* tracker, const denbun_result* telegram,
                                  const char* now, const char* const* places);
/* Lets time pass: call it about once a second in a live program. The answer is the same kind of
 * line, with the alerts for what has run out by `now`. Here a null `now` means "system". */
denbun_result* denbun_tracker_tick(denbun_tracker* tracker, const char* now,
                                   const char* const* places);
/* Takes what either of those gave. The answer is the same line with the alerts of other places,
 * or in another language. It changes nothing, so add each telegram once, and ask this for each
 * place. */
denbun_result* denbun_update_for_places(const denbun_result* update, const char* const* places,
                                        unsigned flags);
/* The answer is an array of the lines of `denbun situation --json`. */
denbun_result* denbun_tracker_situation(const denbun_tracker* tracker, const char* now,
                                        const char* const* places, unsigned flags);
void denbun_tracker_free(denbun_tracker* tracker);

/* The answer is a line of `denbun places --json`. A query that names no place, or several, is a bad
 * argument. */
denbun_result* denbun_find_place(const char* query);

/* Maps (docs/maps.md). `telegram` is what parse or check gave, and `geo_folder` is as --geo, or
 * null. The answer of the first two, which denbun_result_json gives too, is not JSON but SVG. */
denbun_result* denbun_map(const denbun_result* telegram, const char* const* places,
                          const char* geo_folder, unsigned flags);
denbun_result* denbun_tracker_map(const denbun_tracker* tracker, const char* now,
                                  const char* const* places, const char* geo_folder,
                                  unsigned flags);
denbun_result* denbun_geojson(const denbun_result* telegram, const char* geo_folder);

#ifdef __cplusplus
}
#endif

#endif
