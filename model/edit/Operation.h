#pragma once

#include "model/anvil/Document.h"
#include "model/anvil/Record.h"

// An operation applies whole or not at all. Its changes are left pending in the XML document, so that
// several can make one undo step; the caller ends the step with takePatch.
namespace rigsmith::edit {

using anvil::Document;

struct Outcome {
    QStringList notes;           ///< What happened beyond what was asked, for the user to read.
    std::vector<BoneId> created; ///< New bones.
    std::vector<std::pair<xml::NodeId, QString>> caveats; ///< New objects whose spelling is inferred.
    QStringList cautions; ///< Harm that it may do, for the user to hear of before it is kept.

    /// Notes the inferred spellings, if any, of an object that was made from `record`.
    void addCaveat(const anvil::Field& object, const anvil::Record& record);
    void add(const Outcome& other);
};

using Operation = std::function<Result<Outcome>(Document&)>;
using Steps = std::function<Result<>(Outcome&)>;

/// Runs `steps`, and takes back all that they changed if they fail.
Result<Outcome> transact(Document& document, const Steps& steps);

/// As transact, and afterwards puts the bones in depth-first order with the right Index and ChildBoneCount,
/// and brings the Reflex3 constraints in step.
Result<Outcome> transactOnBones(Document& document, const Steps& steps);

/// Adds an inner operation's outcome to the outer one's, or passes on its error.
Result<> include(Outcome& outcome, const Result<Outcome>& inner);

/// The operation that calls `each(document, item)` for all of `items`, and succeeds only if all do.
template <class Item, class Each>
Operation forEach(std::vector<Item> items, Each each)
{
    return [items = std::move(items), each](Document& document) {
        return transact(document, [&](Outcome& outcome) {
            Result<> done;
            for (auto item = items.begin(); done && item != items.end(); ++item)
                done = include(outcome, each(document, *item));
            return done;
        });
    };
}

tl::unexpected<Error> noSuchBone();

/// Fails where another bone has the same ID and comes first, so that a link could not reach `bone`.
Result<> checkLinkable(const anvil::BoneTable& bones, const anvil::Bone& bone);

} // namespace rigsmith::edit
