#include "model/check/Inspector.h"

#include "model/anvil/SkeletonBuilder.h"
#include "model/core/Text.h"
#include "model/edit/NewAddOn.h"

namespace rigsmith::check {

using namespace anvil;

Problems Inspector::inspect(const Document& document)
{
    const auto bones = document.bones();
    const Survey outside = surveyOutsideBones(document);
    std::vector<const Survey*> surveys{&outside};
    for (const Bone& bone : *bones) {
        Entry& entry = m_bones[bone.id];
        if (entry.revision != bone.revision)
            entry = {bone.revision, surveyBone(document, bone)};
        surveys.push_back(&entry.survey);
    }

    Problems problems;
    checkHierarchy(document, problems);
    checkIds(document, surveys, problems);
    checkBones(document, problems);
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
    const Keys now{keyFor(*document.bones()), stored.integer()};
    if (!m_firstKeys)
        m_firstKeys = now;
    if (stored && now.outline != m_firstKeys->outline && now.stored == m_firstKeys->stored)
        problems.push_back(
            {Code::KeysUnchanged, stored,
             Text::tr(
                 "The hierarchy has changed and the skeleton keys have not. The game's own skeletons share a key only if their bones match; modders report that both new and old keys work."),
             Fix{Text::tr("Make new keys"), edit::renewKeys, true}});
}

} // namespace rigsmith::check
