#include "model/check/Inspector.h"

#include "model/core/Text.h"
#include "model/edit/NewAddOn.h"

namespace rigsmith::check {

using namespace anvil;

bool Inspector::checkBoneFields(const Document& document, const Progress& progress)
{
    const auto bones = document.bones();
    for (const Bone& bone : *bones) {
        KeptFindings& kept = m_findings[bone.id];
        if (kept.revision == bone.revision)
            continue;
        if (!progress.reach(size_t(bone.index) + 1, size_t(bones->size())))
            return false;
        kept = {bone.revision, findingsInBone(document, bone)};
    }
    return true;
}

Problems Inspector::inspect(const Document& document, bool isDraft)
{
    checkBoneFields(document);
    checkConstraintFields(document);
    const FieldFindings rest = findingsInTheRest(document);
    std::vector<const FieldFindings*> findings{&rest};
    for (const reflex3::Constraint& constraint : document.constraints())
        findings.push_back(&m_constraintFindings[constraint.fingerprint]);
    const auto bones = document.bones();
    for (const Bone& bone : *bones)
        findings.push_back(&m_findings[bone.id].found);

    Problems problems;
    if (const QString note = document.xml().encodingNote(); !note.isEmpty())
        problems.push_back({Code::GuessedEncoding, document.root(), note});
    checkHierarchy(document, problems);
    checkIds(document, findings, problems);
    checkOldSpellings(findings, problems);
    checkHashes(document, problems);
    checkMirrors(document, problems);
    if (!isDraft)
        checkTransforms(document, problems);
    checkKeys(document, problems);
    checkReflex3(document, problems);
    for (const FieldFindings* found : findings)
        problems.insert(problems.end(), found->problems.begin(), found->problems.end());
    std::ranges::stable_sort(problems, {}, &Problem::severity);
    return problems;
}

void Inspector::checkConstraintFields(const Document& document)
{
    auto earlier = std::exchange(m_constraintFindings, {});
    for (const reflex3::Constraint& constraint : document.constraints()) {
        auto kept = earlier.extract(constraint.fingerprint);
        // A problem names the constraint's position, which any edit may change.
        const bool holds = kept && kept.mapped().problems.empty();
        m_constraintFindings[constraint.fingerprint] =
            holds ? std::move(kept.mapped()) : findingsInConstraint(constraint);
    }
}

void Inspector::checkKeys(const Document& document, Problems& problems)
{
    const Field stored = document.root()[key::skeletonKey];
    const auto bones = document.bones();
    if (!m_first)
        m_first = {bones, stored.integer()};
    const auto placeOf = [](const Bone& bone) { return std::pair(bone.hash, bone.parent); };
    const bool isSameHierarchy = bones->outline() == m_first->bones->outline() ||
                                 std::ranges::equal(*bones, *m_first->bones, {}, placeOf, placeOf);
    // A key that was made for this very file is shared with no other skeleton.
    if (stored && !isSameHierarchy && stored.integer() == m_first->key &&
        m_first->key != edit::ownKeyFor(document, *m_first->bones))
        problems.push_back(
            {Code::KeysUnchanged, stored,
             Text::tr(
                 "The hierarchy has changed and the skeleton keys have not. The game's own skeletons share a key only if their bones match; modders report that both new and old keys work."),
             Fix{Text::tr("Make new keys"), edit::renewKeys, true}});
}

} // namespace rigsmith::check
