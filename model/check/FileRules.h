#pragma once

#include "model/check/Problem.h"

// The rules behind Inspector.
namespace rigsmith::check {

/// What one pass over the fields of a bone, of a constraint or of all the rest has found.
/// It depends on nothing else in the file, so it holds until that part changes.
struct FieldFindings {
    struct Mention {
        ObjectId id;
        anvil::Field field;
    };

    Problems problems;
    std::vector<anvil::Field> oldSpellings;
    std::vector<Mention> objects;
    std::vector<Mention> links; ///< Those that may dangle, and have no rule of their own.
};

FieldFindings findingsInBone(const anvil::Document& document, const anvil::Bone& bone);
/// Without the members of a list.
FieldFindings findingsInConstraint(const reflex3::Constraint& constraint);
/// All that lies outside the bones and the constraints.
FieldFindings findingsInTheRest(const anvil::Document& document);

/// Ranges and axes, for any object. `fields` are its children.
void checkSettings(const anvil::Field& object, std::span<const anvil::Field> fields, Problems& problems);

/// Cycles, roots, order and counts.
void checkHierarchy(const anvil::Document& document, Problems& problems);
void checkHashes(const anvil::Document& document, Problems& problems);
void checkMirrors(const anvil::Document& document, Problems& problems);
/// Local against global. A wrong value shows in every descendant too, so only the first bone of each branch
/// is reported.
void checkTransforms(const anvil::Document& document, Problems& problems);
/// Unread bytes, and constraints against their bones.
void checkReflex3(const anvil::Document& document, Problems& problems);
/// Duplicate IDs and dangling links.
void checkIds(const anvil::Document& document, std::span<const FieldFindings* const> findings,
              Problems& problems);

/// One problem for all of them, with one fix.
void checkOldSpellings(std::span<const FieldFindings* const> findings, Problems& problems);

/// A fix that sets a field, as the user could.
Fix settingFix(QString label, const anvil::Field& field, anvil::Value value, bool needsDecision = false);

} // namespace rigsmith::check
