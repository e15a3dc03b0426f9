#include "model/tuning/RigFiles.h"

#include "model/anvil/Loading.h"

namespace rigsmith::tuning {

using anvil::Document;

Document copyOf(const Document& document)
{
    return anvil::parseDocument(document.toBytes()).value();
}

RigFiles RigFiles::copyOf(const character::Cast& cast, std::span<const Document* const> companions)
{
    RigFiles files{.game = cast.game};
    for (const Document* skeleton : cast.skeletons)
        files.skeletons.push_back(tuning::copyOf(*skeleton));
    for (const Document* companion : companions)
        files.companions.push_back(tuning::copyOf(*companion));
    return files;
}

const Document* RigFiles::companion(ObjectId id) const
{
    const auto found =
        std::ranges::find(companions, id, [](const Document& file) { return file.root().objectId(); });
    return found == companions.end() ? nullptr : &*found;
}

character::Cast RigFiles::cast() const
{
    character::Cast cast{.game = game};
    for (const Document& skeleton : skeletons)
        cast.skeletons.push_back(&skeleton);
    return cast;
}

solve::Plan RigFiles::planFor(const character::Character& character, solve::PlanReader* reader) const
{
    return {character, anvil::profileOf(game), [this](ObjectId id, const Document&) { return companion(id); },
            reader};
}

} // namespace rigsmith::tuning
