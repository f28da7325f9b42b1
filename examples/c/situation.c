/* Follows telegrams on stdin, and prints each change and then what is in force, for the place given
 * or for everywhere.
 */
#include <denbun/c_api.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

/* A damaged telegram has an answer and diagnostics. Use both. */
static int print_and_free(denbun_result* result) {
  const int has_failed = denbun_result_status(result) != DENBUN_OK;
  if (denbun_result_json(result)) puts(denbun_result_json(result));
  if (has_failed) fprintf(stderr, "%s\n", denbun_result_diagnostics(result));
  denbun_result_free(result);
  return has_failed;
}

/* Gives the splitter the next input, or nothing if it must be asked again first. Returns 0 once the
 * input has ended. */
static int feed(denbun_splitter* splitter, int* has_failed) {
  char block[4096];
  struct pollfd input = {STDIN_FILENO, POLLIN, 0};
  if (poll(&input, 1, denbun_splitter_timeout(splitter)) <= 0) return 1;
  const ssize_t size = read(STDIN_FILENO, block, sizeof block);
  const denbun_status status = size > 0 ? denbun_splitter_feed(splitter, block, (size_t)size)
                                        : denbun_splitter_finish(splitter);
  if (size < 0 || status != DENBUN_OK) *has_failed = 1;
  return size > 0;
}

int main(int argc, const char* argv[]) {
  const char* const* places = argc > 1 ? argv + 1 : NULL;
  denbun_splitter* splitter = denbun_splitter_new();
  denbun_tracker* tracker = denbun_tracker_new(7 * 24);
  int has_failed = 0;
  int is_open = 1;
  while (is_open) {
    const void* bytes = NULL;
    size_t size = 0;
    is_open = feed(splitter, &has_failed);
    while (denbun_splitter_next(splitter, &bytes, &size, NULL) == DENBUN_OK && bytes) {
      denbun_result* telegram = denbun_parse(bytes, size, denbun_splitter_flags(splitter));
      has_failed |= print_and_free(denbun_tracker_add(tracker, telegram, NULL, places));
      denbun_result_free(telegram);
    }
  }
  has_failed |= print_and_free(denbun_tracker_situation(tracker, NULL, places, 0));
  denbun_tracker_free(tracker);
  denbun_splitter_free(splitter);
  return has_failed;
}
