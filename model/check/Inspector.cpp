#include "model/check/Inspector.h"

#include "model/core/Parallel.h"
#include "model/core/Text.h"
#include "model/edit/NewAddOn.h"

#include <atomic>

namespace rigsmith::check {

using namespace anvil;

bool Inspector::surveyBones(const Document& document, const Progress& progress)
{
    const auto bones = document.bones();
    document.blob(); // Decoded on first use, which must not fall to several threads at once.
    if (std::exchange(m_outline, bones->outline()) != bones->outline()) {
        m_mayShareHashes = true;
        m_inOrder.clear();
        for (const Bone& bone : *bones)
            m_inOrder.push_back(&m_bones[bone.id]);
    }
    std::vector<const Bone*> outdated;
    for (const Bone& bone : *bones) {
        if (m_inOrder[bone.index]->revision != bone.revision)
            outdated.push_back(&bone);
    }
    std::atomic<bool> isWanted = true;
    forEachInParallel(outdated.size(), [&](size_t i) {
        if (isWanted && progress.reach(i + 1, outdated.size()))
            *m_inOrder[outdated[i]->index] = {outdated[i]->revision, surveyBone(document, *outdated[i])};
        else
            isWanted = false;
    });
    return isWanted;
}

Problems Inspector::inspect(const Document& document, bool isDraft)
{
    surveyBones(document);
    const Survey outside = surveyOutsideBones(document);
    std::vector<const Survey*> surveys{&outside};
    for (const Entry* entry : m_inOrder)
        surveys.push_back(&entry->survey);

    Problems problems;
    checkHierarchy(document, problems);
    checkIds(document, surveys, problems);
    if (const size_t count = problems.size(); m_mayShareHashes) {
        checkHashes(document, problems);
        m_mayShareHashes = problems.size() > count;
    }
    checkMirrors(document, problems);
    if (!isDraft)
        checkTransforms(document, problems);
    checkKeys(document, problems);
    checkReflex3(document, problems);
    for (const Survey* survey : surveys)
        problems.insert(problems.end(), survey->problems.begin(), survey->problems.end());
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
