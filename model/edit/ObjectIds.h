#pragma once

#include "model/anvil/Record.h"
#include "model/edit/Operation.h"

#include <unordered_set>

namespace rigsmith::edit {

/// Hands out IDs that go on from the bones' own: after the file's ID in AC4, from 0xF8000000 in Odyssey.
/// It passes over every ID that the file holds or mentions, so that no dangling link comes alive.
class IdSource {
public:
    explicit IdSource(const Document& document);
    /// For a file that is numbered anew: hands out all IDs after `last`.
    explicit IdSource(ObjectId last) : m_last(uint64_t(last)) {}
    ObjectId take();

private:
    std::unordered_set<ObjectId> m_used;
    uint64_t m_last = 0;
};

/// Gives every object in a copy a new ID, and points the links among them at the copies. ID 0 stays.
void renumber(Document& document, const anvil::Field& copy, IdSource& ids);
/// Gives a new ID to every object in `record`, with the links among them following.
/// ID 0 stays on an embedded object that has a name.
void renumber(anvil::Record& record, IdSource& ids);

/// Changes an object's ID, and the links that meant that object. Refuses an ID that is in use.
Result<Outcome> changeId(Document& document, const anvil::Field& object, ObjectId id);

} // namespace rigsmith::edit
