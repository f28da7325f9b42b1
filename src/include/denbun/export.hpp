// The mark of the shared libraries' interface.
#pragma once

/// Marks what the shared libraries export.
#define DENBUN_API __attribute__((visibility("default")))
