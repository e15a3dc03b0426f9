#pragma once

#include "model/character/Character.h"
#include "model/character/Companions.h"
#include "model/solve/Solver.h"

namespace rigsmith::solve {

/// What the preview makes of one modifier or constraint.
struct Status {
    enum class State {
        Running,
        Skipped,      ///< Its values make no sense; the first note says why.
        NotSimulated, ///< We have no solver for it, or the game has none.
    };

    /// What it was read from, besides its own bone and where that bone's first child is.
    struct Inputs {
        bool outline = false; ///< Which joints there are, and their names.
        bool restPose = false;
        bool companions = false;
    };

    anvil::Field field;
    int joint = -1;             ///< Its owner.
    QString typeName;           ///< A constraint's.
    std::string_view className; ///< A modifier's, where the table has it.
    State state = State::Running;
    /// It is skipped for a reason that has a rule of its own in the checks.
    bool isReportedElsewhere = false;
    QStringList notes;
    std::vector<int> reads;  ///< The other joints that it looks at.
    std::vector<int> writes; ///< Its owner, and any others that it moves.
    Inputs inputs;
};

/// A modifier or constraint, and the solvers that stand for it as they are before they have run.
struct Reading {
    Status status;
    Solvers solvers; ///< They count only while it is Running.
};

struct Target {
    int joint;
    double weight;
};

std::optional<Vec3> firstChildOffsetOf(const pose::Skeleton& skeleton, int joint);

/// Reads one object's fields for a solver. Every read gives something usable, and what was wrong goes to
/// the status: the caller builds its solver regardless, and a skipped one is thrown away.
class SettingsReader {
public:
    enum class Need {
        Optional,
        Another, ///< Required, and not the owner.
        Any,     ///< Required, and may be the owner.
    };

    SettingsReader(const anvil::Field& object, const character::Character& character, Status& status,
                   const character::CompanionFinder& companions);
    /// For an object inside this one, or in a file that it refers to.
    SettingsReader within(const anvil::Field& object) const;

    /// Whoever asks for it is read anew after every edit.
    const pose::Skeleton& skeleton() const;
    /// -1 where there is none.
    int findJoint(NameHash hash) const;
    /// The rest position of the owner's first child in the owner's frame, if it has a child.
    std::optional<Vec3> firstChildOffset() const;
    int owner() const { return m_status->joint; }
    Output output() const { return {owner(), number("BlendWeight")}; }

    /// In a Reflex3 constraint, at any depth.
    anvil::Field field(std::string_view name) const;
    /// The items of a list that may not be empty.
    std::vector<anvil::Field> items(std::string_view name) const;
    /// Every number at or below a field, in order.
    anvil::Numbers numbers(std::string_view name) const;
    /// A field that the file lacks reads as the table's initial value, with a note.
    double number(std::string_view name) const;
    double positive(std::string_view name) const;
    double radians(std::string_view name) const;
    bool flag(std::string_view name) const;
    /// From 0 to `count` - 1.
    int choice(std::string_view name, int count) const;
    Vec3 vector(std::string_view name) const;
    Quat rotation(std::string_view name) const;
    /// A Matrix44 with its position in the last row or column. Scale is dropped.
    Transform transform(std::string_view name) const;

    /// From a link, a hash or a BoneInfo; -1 for none.
    int joint(std::string_view name, Need need) const { return jointOf(field(name), name, need); }
    int jointOf(const anvil::Field& holder, std::string_view name, Need need) const;
    /// A list of links, or of objects with a Bone and a number named `weightName`.
    std::vector<Target> targets(std::string_view name, std::string_view weightName = "Weight") const;
    /// As targets, by the rule of Position and Orientation: one without a bone is passed over, and the owner
    /// counts.
    std::vector<Target> blendedTargets() const;
    /// The root object of the file that a reference names. False, with a note, if it cannot be found.
    anvil::Field companion(std::string_view name) const;

    void skip(const QString& reason) const;
    /// For a fault that the checks report by a rule of its own.
    void skipQuietly(const QString& reason) const;
    void note(const QString& text) const;
    Status& status() const { return *m_status; }

private:
    anvil::Value value(std::string_view name, anvil::FieldType expected) const;
    Target targetIn(const anvil::Field& item, std::string_view name, std::string_view weightName,
                    Need need) const;

    anvil::Field m_object;
    std::vector<anvil::Field> m_fields; ///< In a Reflex3 constraint, those at any depth.
    const character::Character* m_character;
    Status* m_status;
    const character::CompanionFinder* m_companions;
};

} // namespace rigsmith::solve
