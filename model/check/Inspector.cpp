#include "model/check/Inspector.h"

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
    for (const Survey* survey : surveys)
        problems.insert(problems.end(), survey->problems.begin(), survey->problems.end());
    std::ranges::stable_sort(problems, {}, &Problem::severity);
    return problems;
}

} // namespace rigsmith::check
