#pragma once

#include "model/edit/Operation.h"

namespace rigsmith::check {

enum class Severity { Error, Warning, Note };

enum class Code {
    ParentCycle,
    SeveralRoots,
    WrongRootBone,
    WrongOrder,
    WrongIndex,
    WrongChildCount,
    DanglingLink,
    DuplicateId,
    DuplicateHash,
    MissingField,
    UnreadableValue,
    NonFinite,
    NameMismatch,
    TransformMismatch,
    RotationNotUnit,
    OneSidedMirror,
    WrongOwner,
    MinAboveMax,
    CoincidentAxes,
    ParentMismatch,
    RootNotOnBase,
    AddOnConflict,
    TooManyBones,
    MaybeTooManyBones,
    UnsupportedModifier,
    SolvedTooEarly,
    ChildOffAxis,
    SkippedModifier,
    KeysUnchanged,
    StaleMatrix,
    UnknownBone,
    UnreadReflex3,
    OwnRagdoll,
    GuessedEncoding,
    OtherBase,
    ChainOrder,
    OldSpelling,
};

Severity severityOf(Code code);
/// The word that scripts see, such as "dangling-link".
std::string_view keyOf(Code code);
std::string_view keyOf(Severity severity);

struct Fix {
    QString label;
    edit::Operation apply;
    bool needsDecision = false; ///< Something else may have been meant, so it is never applied unasked.
};

/// Valid until its document changes.
struct Problem {
    Code code;
    anvil::Field field; ///< Where to look.
    QString message;    ///< The cause, and the way out where there is no fix.
    std::optional<Fix> fix;
    std::optional<Fix> otherFix; ///< Where there are two ways out.

    Severity severity() const { return severityOf(code); }
    const anvil::Document& document() const { return field.document(); }
    /// "file:line: error: message"
    QString describedIn(const QString& file) const;
    /// The bone that the field lies in, or that its constraint moves; else null.
    const anvil::Bone* bone() const;
};

using Problems = std::vector<Problem>;

} // namespace rigsmith::check
