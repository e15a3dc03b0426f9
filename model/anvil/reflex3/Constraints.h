#pragma once

#include "model/anvil/Field.h"
#include "model/core/Result.h"

#include <memory>

// A skeleton's Reflex3 constraints as fields, whichever of the three stores holds them.
namespace rigsmith::reflex3 {

/// Mirage's ConstraintID.
enum class Type {
    Attachment = 0,
    BallJoint = 1,
    BoundingVolume = 3,
    ConstraintList = 4,
    DoubleBallJoint = 5,
    HingeVector = 6,
    LookAt = 7,
    Measurement = 8,
    Orientation = 9,
    Physics = 10,
    Position = 11,
    RotationExpression = 12,
    PositionExpression = 14,
    Cloth = 15,
    Offset = 16,
};

struct TypeInfo {
    Type type;
    std::string_view className;

    /// As the manual names it: "Physics".
    QString name() const;
};

std::span<const TypeInfo> allTypes();
const TypeInfo& infoOf(Type type);
Result<Type> typeNamed(const QString& name);

/// An object in a constraint that has a BoneID of its own.
struct BoneInfo {
    anvil::Field field;
    NameHash bone;
    NameHash parent;
};

/// A constraint as it was when it was listed.
struct Constraint {
    /// What takes a search through its fields to find. Members of a list are left to themselves.
    struct Parts {
        std::vector<BoneInfo> bones;
        std::vector<BoneInfo> moved;
        std::vector<anvil::Field> bytes; ///< Those that are not understood.
        anvil::Field sortDepth;
    };

    anvil::Field field;
    std::optional<Type> type; ///< Nothing for a record or an ID that we cannot name.
    int list = -1;            ///< The position of the ConstraintList that it is in.
    /// A hash of its place and contents, by which whatever is worked out from them can be kept.
    size_t fingerprint = 0;
    std::shared_ptr<const Parts> parts;

    /// "Physics", "Record 23" or "Unread bytes"
    QString typeName() const;
    /// Whether its settings can be read, and not only its header.
    bool hasKnownBody() const;
    /// The first that it moves.
    std::optional<NameHash> bone() const;
    /// The third matrix of a Physics record; missing in all others.
    anvil::Field parentBind() const;
    /// Missing in the older blobs.
    const anvil::Field& sortDepth() const { return parts->sortDepth; }
};

/// In the file's order, with the members of a list after it.
std::vector<Constraint> constraintsOf(const anvil::Document& document);
/// What constraintsOf gives, for the document to keep. Those of `earlier` that have not changed are not read
/// again.
std::vector<Constraint> readConstraints(const anvil::Document& document, std::span<const Constraint> earlier);
/// Whether `field` is one of its document's constraints.
bool isConstraint(const anvil::Field& field);
/// The innermost one that holds `field`.
std::optional<Constraint> constraintAround(const anvil::Field& field);
/// Positions in `constraints`: by SortDepth, ties in the file's order, and a list's members at its own depth.
std::vector<size_t> evaluationOrder(std::span<const Constraint> constraints);

/// The fields at any depth, nearest first, not looking into lists.
std::vector<anvil::Field> deepFields(const anvil::Field& object);
/// The first of those with that name.
anvil::Field findDeep(const anvil::Field& object, std::string_view name);

/// From the bind pose to the frame that a Physics record swings about. Nothing for any other BoneInfo.
std::optional<Transform> swingFrameIn(const anvil::Field& info);

} // namespace rigsmith::reflex3
