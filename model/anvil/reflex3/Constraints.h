#pragma once

#include "model/anvil/Document.h"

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

struct Constraint {
    anvil::Field field;
    std::optional<Type> type; ///< Nothing for a record or an ID that we cannot name.
    int list = -1;            ///< The position of the ConstraintList that it is in.

    /// "Physics", "Record 23" or "Unread bytes"
    QString typeName() const;
    /// Whether its settings can be read, and not only its header.
    bool hasKnownBody() const;
    /// The BoneInfo objects of the bones that it moves.
    std::vector<anvil::Field> movedBones() const;
    std::optional<NameHash> bone() const;
    /// Missing in the older blobs.
    anvil::Field sortDepth() const;
};

/// In the file's order, with the members of a list after it.
std::vector<Constraint> constraintsOf(const anvil::Document& document);

/// The innermost one that holds `field`.
std::optional<Constraint> constraintAround(const anvil::Field& field);
/// Positions in `constraints`: by SortDepth, ties in the file's order, and a list's members at its own depth.
std::vector<size_t> evaluationOrder(std::span<const Constraint> constraints);

/// The fields at any depth, nearest first, not looking into lists.
std::vector<anvil::Field> deepFields(const anvil::Field& object);
/// The first of those with that name.
anvil::Field findDeep(const anvil::Field& object, std::string_view name);

/// Every object in the constraint that has a BoneID of its own. Members of a list are left to themselves.
std::vector<anvil::Field> boneInfosIn(const Constraint& constraint);

/// From the bind pose to the frame that a Physics record swings about. Nothing for any other BoneInfo.
std::optional<Transform> swingFrameIn(const anvil::Field& info);

} // namespace rigsmith::reflex3
