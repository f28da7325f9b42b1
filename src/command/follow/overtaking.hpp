// Tells whether a newer change has overtaken an older one, and marks the older one.
//
// A subject is what a change speaks of: one hazard at one place, the health of one source, or the
// whole situation. A change is overtaken in each subject that a newer one shares with it.

#pragma once

#include <set>
#include <string>

#include <denbun/tracker.hpp>

namespace denbun::follow {

using Subjects = std::set<std::string>;

/// Of a change's JSON. A report that raises no alert has none.
Subjects subjects_of(const std::string& json);

Subjects shared_by(const Subjects& some, const Subjects& others);

/// Whether they are those of real alerts, or of a statement of what is in force.
bool bears_on_situation(const Subjects& subjects);

/// Whether they are those of such a statement.
bool is_statement(const Subjects& subjects);

/// The JSON to deliver for a change that is overtaken in those subjects. Each such alert says so,
/// and is no all-clear. It is empty for a change without alerts, which only told of a state that
/// has passed.
std::string as_overtaken(const std::string& json, const Subjects& overtaken, Language language);

}  // namespace denbun::follow
