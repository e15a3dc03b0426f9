#include "model/check/Inspector.h"

#include "model/core/Text.h"
#include "model/edit/NewAddOn.h"

namespace rigsmith::check {

using namespace anvil;

bool Inspector::checkBoneFields(const Document& document, const Progress& progress)
{
    document.settle();
    return m_findings.update(
        *document.bones(), [&](const Bone& bone) { return findingsInBone(document, bone); }, progress);
}

Problems Inspector::inspect(const Document& document, bool isDraft)
{
    checkBoneFields(document);
    const FieldFindings outside = findingsOutsideBones(document);
    std::vector<const FieldFindings*> findings{&outside};
    const auto bones = document.bones();
    for (int index = 0; index < bones->size(); ++index)
        findings.push_back(&m_findings[index]);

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

void Inspector::checkKeys(const Document& document, Problems& problems)
{
    const Field stored = document.root()[key::skeletonKey];
    const auto bones = document.bones();
    if (!m_first)
        m_first = {bones, stored.integer()};
    const auto placeOf = [](const Bone& bone) { return std::pair(bone.hash, bone.parent); };
    const bool isSameHierarchy = bones->outline() == m_first->bones->outline() ||
                                 std::ranges::equal(*bones, *m_first->bones, {}, placeOf, placeOf);
    if (stored && !isSameHierarchy && stored.integer() == m_first->key)
        problems.push_back(
            {Code::KeysUnchanged, stored,
             Text::tr(
                 "The hierarchy has changed and the skeleton keys have not. The game's own skeletons share a key only if their bones match; modders report that both new and old keys work."),
             Fix{Text::tr("Make new keys"), edit::renewKeys, true}});
}

} // namespace rigsmith::check
