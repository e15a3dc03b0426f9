#include "model/check/Problem.h"

#include "model/anvil/reflex3/Constraints.h"

namespace rigsmith::check {
namespace {

struct CodeInfo {
    std::string_view key;
    Severity severity;
};

CodeInfo infoOf(Code code)
{
    using enum Severity;
    switch (code) {
    case Code::ParentCycle: return {"parent-cycle", Error};
    case Code::SeveralRoots: return {"several-roots", Error};
    case Code::WrongRootBone: return {"wrong-root-bone", Error};
    case Code::WrongOrder: return {"wrong-order", Error};
    case Code::WrongIndex: return {"wrong-index", Error};
    case Code::WrongChildCount: return {"wrong-child-count", Error};
    case Code::DanglingLink: return {"dangling-link", Error};
    case Code::DuplicateId: return {"duplicate-id", Error};
    case Code::DuplicateHash: return {"duplicate-hash", Error};
    case Code::MissingField: return {"missing-field", Error};
    case Code::UnreadableValue: return {"unreadable-value", Error};
    case Code::NonFinite: return {"non-finite", Warning};
    case Code::NameMismatch: return {"name-mismatch", Warning};
    case Code::TransformMismatch: return {"transform-mismatch", Warning};
    case Code::RotationNotUnit: return {"rotation-not-unit", Warning};
    case Code::OneSidedMirror: return {"one-sided-mirror", Warning};
    case Code::WrongOwner: return {"wrong-owner", Warning};
    case Code::MinAboveMax: return {"min-above-max", Warning};
    case Code::CoincidentAxes: return {"coincident-axes", Warning};
    case Code::ParentMismatch: return {"parent-mismatch", Error};
    case Code::RootNotOnBase: return {"root-not-on-base", Error};
    case Code::AddOnConflict: return {"addon-conflict", Warning};
    case Code::TooManyBones: return {"too-many-bones", Error};
    case Code::MaybeTooManyBones: return {"may-be-too-many-bones", Warning};
    case Code::UnsupportedModifier: return {"unsupported-modifier", Warning};
    case Code::SolvedTooEarly: return {"solved-too-early", Warning};
    case Code::ChildOffAxis: return {"child-off-axis", Warning};
    case Code::SkippedModifier: return {"skipped-modifier", Warning};
    case Code::KeysUnchanged: return {"keys-unchanged", Note};
    case Code::StaleMatrix: return {"stale-matrix", Warning};
    case Code::UnknownBone: return {"unknown-bone", Warning};
    case Code::UnreadReflex3: return {"unread-reflex3", Warning};
    case Code::OwnRagdoll: return {"own-ragdoll", Warning};
    case Code::GuessedEncoding: return {"guessed-encoding", Note};
    case Code::OtherBase: return {"other-base", Note};
    case Code::ChainOrder: return {"chain-order", Warning};
    case Code::OldSpelling: return {"old-spelling", Note};
    }
    Q_UNREACHABLE();
}

} // namespace

Severity severityOf(Code code)
{
    return infoOf(code).severity;
}

std::string_view keyOf(Code code)
{
    return infoOf(code).key;
}

std::string_view keyOf(Severity severity)
{
    switch (severity) {
    case Severity::Error: return "error";
    case Severity::Warning: return "warning";
    case Severity::Note: return "note";
    }
    Q_UNREACHABLE();
}

QString Problem::describedIn(const QString& file) const
{
    return Error{QString::fromUtf8(keyOf(severity())) + QStringLiteral(": ") + message, field.line()}
        .locatedIn(file);
}

const anvil::Bone* Problem::bone() const
{
    if (!field.isInReflex3())
        return document().bones()->find(document().boneAround(field));
    const auto constraint = reflex3::constraintAround(field);
    const auto moved = constraint ? constraint->bone() : std::nullopt;
    return moved ? document().bones()->find(*moved) : nullptr;
}

} // namespace rigsmith::check
