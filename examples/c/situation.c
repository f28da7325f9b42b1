/* Follows telegrams on stdin, and prints each change and then what is in force, for the place given or for everywhere.
 */
#include <denbun/c_api.h>
#include <stdio.h>

/* A damaged telegram has an answer and diagnostics. Use both. */
static int print_and_free(denbun_result* result) {
  const int has_failed = denbun_result_status(result) != DENBUN_OK;
  if (denbun_result_json(result)) puts(denbun_result_json(result));
  if (has_failed) fprintf(stderr, "%s\n", denbun_result_diagnostics(result));
  denbun_result_free(result);
  return has_failed;
}

int main(int argc, const char* argv[]) {
  const char* const* places = argc > 1 ? argv + 1 : NULL;
  denbun_splitter* splitter = denbun_splitter_new();
  denbun_tracker* tracker = denbun_tracker_new(7 * 24);
  int has_failed = 0;
  for (int next = 0; next != EOF;) {
    const char byte = (char)(next = getchar());
    const void* bytes = NULL;
    size_t size = 0;
    has_failed |=
        (next == EOF ? denbun_splitter_finish(splitter) : denbun_splitter_feed(splitter, &byte, 1)) != DENBUN_OK;
    while (denbun_splitter_next(splitter, &bytes, &size, NULL) == DENBUN_OK && bytes) {
      denbun_result* telegram = denbun_parse(bytes, size, 0);
      has_failed |= print_and_free(denbun_tracker_add(tracker, telegram, NULL, places));
      denbun_result_free(telegram);
    }
  }
  has_failed |= print_and_free(denbun_tracker_situation(tracker, NULL, places, 0));
  denbun_tracker_free(tracker);
  denbun_splitter_free(splitter);
  return has_failed;
}
