// Calls share one lock, and fork() takes it for itself.

#include "no_fork.hpp"

#include <pthread.h>

namespace denbun::c {
namespace {

// Where it can be asked for, fork() goes before new calls, or busy threads would keep it waiting
// for ever.
#ifdef PTHREAD_RWLOCK_WRITER_NONRECURSIVE_INITIALIZER_NP
constexpr pthread_rwlock_t unlocked = PTHREAD_RWLOCK_WRITER_NONRECURSIVE_INITIALIZER_NP;
#else
constexpr pthread_rwlock_t unlocked = PTHREAD_RWLOCK_INITIALIZER;
#endif

pthread_rwlock_t calls = unlocked;

void before_fork() { ::pthread_rwlock_wrlock(&calls); }
void in_parent() { ::pthread_rwlock_unlock(&calls); }
void in_child() { calls = unlocked; }  // Its thread has another id, and could not unlock.

[[maybe_unused]] const int registration = ::pthread_atfork(before_fork, in_parent, in_child);

}  // namespace

NoFork::NoFork() { ::pthread_rwlock_rdlock(&calls); }

NoFork::~NoFork() { ::pthread_rwlock_unlock(&calls); }

}  // namespace denbun::c
