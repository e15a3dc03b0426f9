#pragma once

#include "model/anvil/Ids.h"
#include "model/anvil/Value.h"

#include <optional>
#include <span>
#include <string_view>

// What is known of Anvil's classes. A file may hold more, or less: the table only adds to what it says.
namespace rigsmith::anvil {

enum class Unit : uint8_t {
    None,
    Metres,
    Kilograms,
    Acceleration,
    Degrees,
    Radians,
    RampAngle, ///< Radians in the running game; what files hold is unknown. See Field::unit.
};

/// How much of a field's spelling has been seen.
enum class Evidence : uint8_t {
    Both,      ///< Its XML in both dialects.
    Standard,  ///< Its XML in the Standard dialect.
    Schema,    ///< Its XML in the Schema-Based dialect.
    NameOnly,  ///< Its name, but no XML.
    OrderOnly, ///< Its type and place in the binary format. The name is ours.
    Proposed,  ///< Nothing: our model of the class needs it.
};

/// Which fields a file's objects have. Each generation adds to the one before.
enum class FieldSet : uint8_t { BeforeUnity, Unity, Syndicate, Breakpoint };

/// What a field means to the operations.
enum class Role : uint8_t {
    Data,
    BoneLink,
    BoneHash,    ///< Names a bone by hash; on a list, each item does.
    Packed,      ///< Its floats carry integers in their bits, so any value is sound.
    Bookkeeping, ///< Follows from the hierarchy, and exists in the Schema-Based dialect only.
};

struct EnumInfo {
    std::string_view schemaName;
    std::vector<std::string_view> values; ///< Counting from 0.
    std::string_view standardName;        ///< Where it is not what follows the last `::` of the other.

    std::string_view nameIn(Dialect dialect) const;
    std::optional<std::string_view> nameOf(int64_t value) const;
    std::optional<int64_t> valueOf(std::string_view name) const;
};

/// The span of a slider, in the unit that the user sees. Values outside it are allowed.
struct Range {
    double min = 0;
    double max = 0;
};

struct FieldInfo {
    std::string_view name; ///< As in the Schema-Based dialect.
    FieldType type = FieldType::Unknown;
    QString help;
    Value initial; ///< Of a new object; nothing means the neutral value.
    Unit unit = Unit::None;
    std::optional<Range> range;
    Role role = Role::Data;
    const EnumInfo* enumInfo = nullptr;
    std::string_view target;       ///< The class of a reference, an object or a list's items.
    std::string_view itemType;     ///< A list's Type in the Schema-Based dialect.
    std::string_view standardName; ///< Where it differs.
    std::string_view standardType; ///< Where it does not follow from `type`.
    bool standardAttribute = false;
    bool isIndexed = false; ///< A list whose items other fields refer to by their place.
    FieldSet since = FieldSet::BeforeUnity;
    /// A field whose type or initial value changed between games has a row for each.
    FieldSet until = FieldSet::Breakpoint;
    std::optional<Evidence> evidence; ///< Filled in from the class where it is not given.

    bool isCalled(std::string_view candidate) const
    {
        return candidate == name || (!candidate.empty() && candidate == standardName);
    }
    std::string_view nameIn(Dialect dialect) const;
    bool isConfirmedIn(Dialect dialect) const;
    bool isIn(FieldSet fieldSet) const { return since <= fieldSet && fieldSet <= until; }
    bool hasOurName() const { return evidence >= Evidence::OrderOnly; }
};

/// How closely the preview follows the game.
enum class Fidelity : uint8_t { NotSimulated, Approximated, Recovered };

enum class Category : uint8_t { Other, Physics, Constraint, LookAt, Utility };

struct ClassInfo {
    std::string_view name;
    QString help;
    Evidence evidence = Evidence::Both;
    Category category = Category::Other; ///< Other for all but the modifiers.
    Fidelity fidelity = Fidelity::NotSimulated;
    bool isComplete = true; ///< Whether its fields are known well enough to make a new one.
    std::vector<FieldInfo> fields;

    const FieldInfo* find(std::string_view fieldName) const;
    const FieldInfo* find(std::string_view fieldName, FieldSet fieldSet) const;
};

std::span<const ClassInfo> allClasses();
const ClassInfo* findClass(std::string_view name);

/// The first field of that name in any Reflex3 class: how real files nest them is unknown.
const FieldInfo* findReflex3Field(std::string_view name);

/// "HingeBoneModifier" gives "Hinge".
QString shortClassName(std::string_view name);

inline constexpr int64_t customSkeletonType = 8;

/// The names that the code relies on.
namespace key {
inline constexpr std::string_view id = "ID";
inline constexpr std::string_view skeleton = "Skeleton";
inline constexpr std::string_view bone = "Bone";
inline constexpr std::string_view modifier = "BoneModifier";
inline constexpr std::string_view bones = "Bones";
inline constexpr std::string_view rootBone = "RootBone";
inline constexpr std::string_view rootPosition = "RootBoneDefaultLocalPosition";
inline constexpr std::string_view rootRotation = "RootBoneDefaultLocalRotation";
inline constexpr std::string_view skeletonType = "SkeletonType";
inline constexpr std::string_view poseGroups = "PoseGroups";
inline constexpr std::string_view skeletonKey = "SkeletonKey";
inline constexpr std::string_view hierarchyKey = "SkeletonHierarchyKey";
inline constexpr std::string_view reflex3 = "Reflex3Constraints";
inline constexpr std::string_view binaryData = "BinaryData";
inline constexpr std::string_view boneName = "BoneID";
inline constexpr std::string_view parent = "FatherBone";
inline constexpr std::string_view mirror = "MirrorBone";
inline constexpr std::string_view globalPosition = "GlobalPosition";
inline constexpr std::string_view globalRotation = "GlobalRotation";
inline constexpr std::string_view localPosition = "LocalPosition";
inline constexpr std::string_view localRotation = "LocalRotation";
inline constexpr std::string_view priority = "SolvingPriority";
inline constexpr std::string_view mirroringTag = "MirroringTag";
inline constexpr std::string_view envInfluence = "EnvInfluence";
inline constexpr std::string_view modifiers = "Modifiers";
inline constexpr std::string_view dependencies = "DependenciesBoneIDs";
inline constexpr std::string_view wrinkleFactor = "WrinkleFactor";
inline constexpr std::string_view index = "Index";
inline constexpr std::string_view descendantCount = "ChildBoneCount";
inline constexpr std::string_view owner = "Owner";
inline constexpr std::string_view targets = "Targets";
inline constexpr std::string_view keepOffset = "KeepInitialOffset";
} // namespace key

} // namespace rigsmith::anvil
